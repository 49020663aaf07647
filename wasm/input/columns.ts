import { refusal } from "../api/refusal.ts";
import { isObject } from "../api/shape.ts";
import { type TypedColumns, type TypedValues, WordCodes } from "./typed_columns.ts";

function isColumn(value: unknown): value is ArrayLike<unknown> {
  return typeof value === "object" && value !== null && "length" in value;
}

const millisecondsInDay = 86_400_000;

/** Numbers stay numbers, `null`, `undefined` and `NaN` are missing, and all else is a label. */
function typedValuesOf(cells: ArrayLike<unknown>, rows: number): TypedValues {
  if (ArrayBuffer.isView(cells) && typeof cells[0] === "number") {
    return { numbers: (cells as unknown as Float64Array).subarray(0, rows) };
  }
  const numbers = new Float64Array(rows);
  const words = new WordCodes();
  let codes: Int32Array | undefined;
  let unit: TypedValues["unit"];
  for (let row = 0; row < rows; row++) {
    const cell = cells[row] ?? Number.NaN;
    if (typeof cell === "number" || typeof cell === "bigint") {
      numbers[row] = Number(cell);
    } else if (cell instanceof Date) {
      numbers[row] = cell.getTime() / millisecondsInDay;
      unit = "date";
    } else {
      numbers[row] = Number.NaN;
      codes ??= new Int32Array(rows).fill(-1);
      codes[row] = words.codeOf(String(cell).normalize());
    }
  }
  // The clients' factors come as codes that carry their labels.
  const { valueLabels: labels } = cells as { valueLabels?: TypedValues["labels"] };
  return { numbers, codes, words: words.words, unit, labels };
}

function tableOf(
  names: string[],
  rows: number,
  cellsOf: (column: number, rows: number) => ArrayLike<unknown>,
): TypedColumns {
  return {
    names: names.map((name) => name.normalize().trim()),
    rows,
    // As in the same table saved as CSV, whose first line holds the headings.
    firstLine: 2,
    async *read(columns, most) {
      const count = Math.min(most, rows);
      for (const column of columns) yield typedValuesOf(cellsOf(column, count), count);
    },
  };
}

function columnsOfRows(rows: Record<string, unknown>[]): TypedColumns {
  const seen = new Set<string>();
  for (const row of rows) for (const name in row) seen.add(name);
  const names = [...seen];
  return tableOf(names, rows.length, (column, count) =>
    rows.slice(0, count).map((row) => row[names[column] as string]),
  );
}

/** An object of columns, or an array of row objects. */
export function columnsOf(input: unknown): TypedColumns {
  if (Array.isArray(input) && input.every(isObject)) return columnsOfRows(input);
  if (!isObject(input)) {
    throw refusal(
      "bad-input",
      "The input must be CSV text, bytes, a Blob, an array of row objects, or an object of columns such as " +
        "{ y: [0, 1], p: [0.2, 0.7] }.",
    );
  }
  const names = Object.keys(input);
  const columns = Object.entries(input).map(([name, column]) => {
    if (isColumn(column)) return column;
    throw refusal("bad-input", `Column "${name}" must be an array of values.`);
  });
  const length = columns[0]?.length ?? 0;
  const odd = columns.findIndex((column) => column.length !== length);
  if (odd >= 0) {
    throw refusal(
      "bad-input",
      `Column "${names[odd]}" has ${columns[odd]?.length} values, but "${names[0]}" has ` +
        `${length}. All columns must be equally long; use null for a missing value.`,
    );
  }
  return tableOf(names, length, (column) => columns[column] ?? []);
}
