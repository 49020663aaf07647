import type { Options } from "../api/options.ts";
import type { TypedColumns, TypedValues } from "../input/typed_columns.ts";
import { unwrap } from "./instance.ts";
import type { Native } from "./native.ts";

const mostHeadRows = 5000;
const mostHeadCells = 1e6;

function put(
  native: Native,
  index: number,
  headRows: number,
  { numbers, codes = new Int32Array(), ...about }: TypedValues,
) {
  const numbersAt = native.numbersAddress(numbers.length);
  const codesAt = native.chunkAddress(codes.byteLength);
  const { buffer } = native.HEAPU8;
  new Float64Array(buffer, numbersAt, numbers.length).set(numbers);
  new Int32Array(buffer, codesAt, codes.length).set(codes);
  unwrap(native.putColumn(index, headRows, codes.length, JSON.stringify(about)));
}

/** Shows the core the first rows of every column. */
export async function openColumns(native: Native, table: TypedColumns, reading: string) {
  const { names, labels, rows, firstLine, weight } = table;
  unwrap(native.openColumns(JSON.stringify({ names, labels, rows, firstLine, weight }), reading));
  const headRows = Math.min(mostHeadRows, Math.ceil(mostHeadCells / names.length));
  for await (const values of table.read([...names.keys()], headRows))
    put(native, 0, headRows, values);
}

/** Hands it the columns that these options use, and that it lacks. Gives their variable labels. */
export async function loadColumns(
  native: Native,
  table: TypedColumns,
  options: Options,
  onProgress: (fraction: number) => void,
): Promise<Record<string, string> | undefined> {
  const { used, lacking, mostRows } = unwrap<{
    used: number[];
    lacking: number[];
    mostRows: number;
  }>(native.columnsWanted(JSON.stringify(options)));
  if (lacking.length > 0) {
    let done = 0;
    for await (const values of table.read(lacking, mostRows, onProgress))
      put(native, lacking[done++] as number, 0, values);
    onProgress(1);
  }
  const labelled = used.filter((index) => table.labels?.[index]);
  if (labelled.length === 0) return undefined;
  return Object.fromEntries(labelled.map((index) => [table.names[index], table.labels?.[index]]));
}
