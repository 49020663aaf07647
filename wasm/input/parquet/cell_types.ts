import { convert, DEFAULT_PARSERS } from "hyparquet/src/convert.js";
import type * as Parquet from "hyparquet/src/types.js";
import type { Unit, WordCodes } from "../typed_columns.ts";

/** How a column's stored values become numbers, or the codes of words. */
export interface CellType {
  isText?: boolean;
  unit?: Unit;
  decode(
    stored: Parquet.DecodedArray,
    decoder: Parquet.ColumnDecoder,
    words: WordCodes,
  ): ArrayLike<number>;
}

const perDay = { MILLIS: 86_400e3, MICROS: 86_400e6, NANOS: 86_400e9 };

export const parsers = {
  ...DEFAULT_PARSERS,
  jsonFromBytes: DEFAULT_PARSERS.stringFromBytes,
  timestampFromNanoseconds: (count: bigint) => Number(count) / perDay.NANOS,
};

function numbersOf(values: Parquet.DecodedArray): ArrayLike<number> {
  if (values instanceof BigInt64Array) {
    // By halves, which spares a BigInt for each.
    const halves = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
    const numbers = new Float64Array(values.length);
    for (let at = 0; at < numbers.length; at++) {
      numbers[at] = ((halves[2 * at] as number) >>> 0) + (halves[2 * at + 1] as number) * 2 ** 32;
    }
    return numbers;
  }
  return typeof values[0] === "bigint"
    ? Array.from(values as BigUint64Array, Number)
    : (values as number[]);
}

const number: CellType = { decode: (stored, decoder) => numbersOf(convert(stored, decoder)) };

const text: CellType = {
  isText: true,
  decode: (stored, decoder, words) =>
    (convert(stored, decoder) as string[]).map((word) => words.codeOfPadded(word)),
};

const truth: CellType = {
  isText: true,
  decode(stored, _, words) {
    const [no, yes] = [words.codeOf("false"), words.codeOf("true")];
    return (stored as number[]).map((holds) => (holds ? yes : no));
  },
};

const counted = (unit: Unit, inDay: number): CellType => ({
  unit,
  decode: (stored) => Float64Array.from(numbersOf(stored)).map((count) => count / inDay),
});

function clockOf({
  type,
  converted_type: old,
  logical_type: logical,
}: Parquet.SchemaElement): CellType | undefined {
  if (type === "INT96") return { ...number, unit: "date" };
  if (old === "DATE" || logical?.type === "DATE") return counted("date", 1);
  const [kind, step] =
    logical && "unit" in logical ? [logical.type, logical.unit] : (old?.split("_") ?? []);
  if (kind !== "TIME" && kind !== "TIMESTAMP") return undefined;
  return counted(kind === "TIME" ? "time" : "date", perDay[step as keyof typeof perDay]);
}

/** Nothing for a nested column, and for others that have no one number or label in a row. */
export function cellTypeOf({ element, children }: Parquet.SchemaTree): CellType | undefined {
  if (children.length > 0 || element.repetition_type === "REPEATED") return undefined;
  if (element.logical_type?.type === "DECIMAL") {
    Object.assign(element, { converted_type: "DECIMAL", scale: element.logical_type.scale });
  }
  const meaning = element.logical_type?.type ?? element.converted_type ?? "";
  if (element.type === "BOOLEAN") return truth;
  if (meaning === "DECIMAL" || meaning === "FLOAT16") return number;
  if (element.type === "BYTE_ARRAY")
    return ["", "STRING", "UTF8", "ENUM", "JSON"].includes(meaning) ? text : undefined;
  if (element.type === "FIXED_LEN_BYTE_ARRAY") return meaning === "UUID" ? text : undefined;
  return clockOf(element) ?? number;
}
