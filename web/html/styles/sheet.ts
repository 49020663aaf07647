import { css } from "lit";
import { barStyles } from "./bar.ts";
import { controlStyles } from "./controls.ts";
import { figureStyles } from "./figures.ts";
import { firstScreenStyles } from "./first_screen.ts";
import { printStyles } from "./print.ts";
import { tableStyles } from "./tables.ts";
import { textStyles } from "./text.ts";

/** Every rule lies under `.report`, and widths follow the report's own, not the window's. */
export const sheet = css`${textStyles}${tableStyles}${figureStyles}${controlStyles}${firstScreenStyles}${barStyles}${printStyles}`;
