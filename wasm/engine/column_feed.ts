import type { Options } from "../api/options.ts";
import type { TypedColumns, TypedValues } from "../input/typed_columns.ts";
import { unwrap } from "./instance.ts";
import type { Native } from "./native.ts";

const mostHeadRows = 5000;
const mostHeadCells = 1e6;
const nextHead = -1;

function put(
  native: Native,
  index: number,
  { numbers, codes = new Int32Array(), words = [] }: TypedValues,
) {
  const address = native.chunkAddress(numbers.byteLength + codes.byteLength) >>> 0;
  const { buffer } = native.HEAPU8;
  new Float64Array(buffer, address, numbers.length).set(numbers);
  new Int32Array(buffer, address + numbers.byteLength, codes.length).set(codes);
  unwrap(native.putColumn(index, numbers.length, codes.length, JSON.stringify(words)));
}

/** Shows the core the first rows of every column. */
export async function openColumns(native: Native, table: TypedColumns, { decimal }: Options) {
  const { names, rows, firstLine } = table;
  unwrap(
    native.openColumns(JSON.stringify({ names, rows, firstLine }), JSON.stringify({ decimal })),
  );
  const headRows = Math.min(rows, mostHeadRows, Math.ceil(mostHeadCells / names.length));
  for await (const values of table.read([...names.keys()], headRows)) put(native, nextHead, values);
}

/** Hands it the columns that these options use, and that it lacks. */
export async function loadColumns(
  native: Native,
  table: TypedColumns,
  options: Options,
  onProgress: (fraction: number) => void,
) {
  const wanted = unwrap<number[]>(native.columnsWanted(JSON.stringify(options)));
  if (wanted.length === 0) return;
  let done = 0;
  for await (const values of table.read(wanted, table.rows)) {
    put(native, wanted[done++] as number, values);
    onProgress(done / wanted.length);
  }
}
