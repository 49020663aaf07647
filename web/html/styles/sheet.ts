import { css } from "lit";
import { controlStyles } from "./controls.ts";
import { figureStyles } from "./figures.ts";
import { printStyles } from "./print.ts";
import { tableStyles } from "./tables.ts";
import { textStyles } from "./text.ts";

/** Every rule lies under `.report`, and widths follow the report's own, not the window's. */
export const sheet = css`${textStyles}${tableStyles}${figureStyles}${controlStyles}${printStyles}`;
