import type { EquationInput } from "../../wasm/api/data.ts";
import { formatRisk, threeDigits } from "../../wasm/words/digits.ts";
import { formatCount, listed } from "../../wasm/words/format.ts";
import { type Content, small, table } from "../document/content.ts";
import { textColumn } from "../document/table.ts";
import type { ReportPart } from "./scene.ts";

const dayMs = 86_400_000;

function valuesOf({ min, mean, max, isDate, levels = [], levelCount = 0 }: EquationInput): string {
  if (min === undefined || mean === undefined || max === undefined) {
    const more =
      levelCount > levels.length ? [`${formatCount(levelCount - levels.length)} more`] : [];
    return listed([
      ...levels.map(
        ({ level, n, code }) =>
          `${level}${code === undefined ? "" : ` = ${code}`} (${formatCount(n)})`,
      ),
      ...more,
    ]);
  }
  const shown = (value: number) =>
    (isDate && new Date(value * dayMs).toJSON()?.slice(0, 10)) ||
    (Number.isInteger(value) ? formatCount(value) : threeDigits(value));
  return `${shown(min)} to ${shown(max)}, mean ${shown(mean)}`;
}

/** What an equation was fed, so that a wrong unit or coding is seen. */
export const equationInputs: ReportPart = ({ report: { data, settings, source } }) =>
  (data.equations ?? []).map(({ model, reading, columns, firstRows }, index): Content => {
    const text = reading ?? settings.equation?.[index];
    const named = ({ column }: EquationInput) => {
      const label = source?.labels && Object.hasOwn(source.labels, column) && source.labels[column];
      return label ? `${column} (${label})` : column;
    };
    const first = firstRows.map(({ line, predicted }) => `line ${line}, ${formatRisk(predicted)}`);
    return [
      text !== undefined && { kind: "code", text },
      columns.length > 0 &&
        table<EquationInput>({
          name: `inputs-${index + 1}`,
          caption: `${model}: the columns that it reads`,
          untitled: data.equations?.length === 1,
          rows: columns,
          columns: [textColumn("Column", named), textColumn("Values in these rows", valuesOf)],
        }),
      first.length > 0 &&
        small(`To check by hand, the first predictions are: ${first.join("; ")}.`),
    ];
  });
