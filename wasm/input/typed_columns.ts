/** A column's cells. A number is NaN where the cell is missing, or is text. */
export interface TypedValues {
  numbers: Float64Array;
  /** Each cell's index in `words`, and −1 where it is no text. Absent if no cell is. */
  codes?: Int32Array;
  words?: string[];
}

/** A table whose cells have their types already, so that nothing is printed and parsed again. */
export interface TypedColumns {
  names: string[];
  rows: number;
  /** What the first row is called in messages. */
  firstLine: number;
  /** The first `rows` of each of these columns, in turn. */
  read(columns: number[], rows: number): AsyncIterable<TypedValues>;
}

/** Numbers stay numbers, `null`, `undefined` and `NaN` are missing, and all else is a label. */
export function typedValuesOf(cells: ArrayLike<unknown>, rows: number): TypedValues {
  if (cells instanceof Float64Array) return { numbers: cells.subarray(0, rows) };
  const numbers = new Float64Array(rows);
  const codeOf = new Map<string, number>();
  let codes: Int32Array | undefined;
  for (let row = 0; row < rows; row++) {
    const cell = cells[row] ?? Number.NaN;
    const isNumber = typeof cell === "number" || typeof cell === "bigint";
    numbers[row] = isNumber ? Number(cell) : Number.NaN;
    const word = isNumber ? null : cell instanceof Date ? cell.toJSON() : String(cell).normalize();
    if (word === null) continue;
    if (!codeOf.has(word)) codeOf.set(word, codeOf.size);
    codes ??= new Int32Array(rows).fill(-1);
    codes[row] = codeOf.get(word) as number;
  }
  return { numbers, codes, words: [...codeOf.keys()] };
}
