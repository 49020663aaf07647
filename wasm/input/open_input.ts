import type { Options } from "../api/options.ts";
import type { Dialect, Input, Source } from "../api/table.ts";
import { blobSource } from "./blob_source.ts";
import {
  type ByteSource,
  bytesSource,
  type Chunks,
  chunksOf,
  type Head,
  longChunkBytes,
  quickChunkBytes,
  takeHead,
} from "./byte_source.ts";
import { csvChunks, estimatedBytes, type Grid } from "./cells_to_csv.ts";
import { columnsOf } from "./columns.ts";
import { settledEncoding } from "./encoding.ts";
import { formatOf, unreadFormat } from "./file_format.ts";
import { gunzipped, unpackedSize } from "./gzip.ts";
import { refusal } from "./refusal.ts";
import { toUtf8 } from "./to_utf8.ts";
import type { TypedColumns } from "./typed_columns.ts";

export type OpenedInput = OpenedText | OpenedColumns;

export interface OpenedColumns {
  source: Omit<Source, keyof Dialect>;
  columns: TypedColumns;
}

/** Delimited text for the core. */
export interface OpenedText {
  /** `encoding` may change as the chunks are read, when a late byte puts the guess right. */
  source: Omit<Source, keyof Dialect>;
  /** The overrides to open the core's table with. */
  reading: Pick<Options, keyof Dialect>;
  /** Of the UTF-8 text. An estimate unless the input is that text itself; 0 if unknown. */
  totalBytes: number;
  /** UTF-8 with no mark, from the start. Can be called again. */
  chunks(): Chunks;
  /** Enough of the start to tell the dialect from. */
  head(): Promise<Head>;
}

function fileOf(input: Input | ByteSource): ByteSource | undefined {
  if (typeof input === "string") return bytesSource(new TextEncoder().encode(input));
  if (ArrayBuffer.isView(input)) {
    return bytesSource(new Uint8Array(input.buffer, input.byteOffset, input.byteLength));
  }
  // By tag, because `instanceof` fails for a file that comes from another frame.
  const tag = Object.prototype.toString.call(input);
  if (tag === "[object ArrayBuffer]") return bytesSource(new Uint8Array(input as ArrayBuffer));
  if (tag === "[object Blob]" || tag === "[object File]") return blobSource(input as Blob);
  return typeof (input as ByteSource)?.read === "function" ? (input as ByteSource) : undefined;
}

function fromGrid(grid: Grid, source: OpenedInput["source"], options: Options): OpenedText {
  const { decimal, headerRow } = options;
  return {
    source,
    reading: { delimiter: ",", decimal, headerRow },
    totalBytes: estimatedBytes(grid),
    chunks: () => csvChunks(grid, decimal),
    head: () => headOf(csvChunks(grid, decimal)),
  };
}

async function fromFile(file: ByteSource, options: Options): Promise<OpenedInput> {
  const signature = (chunks: Chunks) => takeHead(chunks, (length) => length >= 4096);
  let start: Uint8Array = await file.read(0, Math.min(file.size, 4096));
  const format = formatOf(start);
  if (format === "zip") {
    const { openWorkbook } = await import("./workbook.ts");
    const { grid, ...sheets } = await openWorkbook(await file.read(0, file.size), options.sheet);
    return fromGrid(grid, { format: "xlsx", encoding: "utf-8", ...sheets }, options);
  }
  if (options.sheet !== undefined) {
    throw refusal("bad-option", "A sheet was named, but the file is not a workbook.", [
      { label: "Read the file as it is", options: { sheet: null } },
    ]);
  }

  if (format === "gzip") {
    start = (await signature(gunzipped(file))).bytes;
    if (formatOf(start) !== "text") throw unreadFormat("compressed twice", "Unpack it first.");
  }
  const encoding = settledEncoding(start, options.encoding);
  const size = format === "gzip" ? await unpackedSize(file) : file.size;
  const source = { format, encoding: encoding ?? "utf-8" };
  const { delimiter, decimal, headerRow } = options;
  const textOf = (plain: () => Chunks) =>
    toUtf8(
      format === "gzip" ? gunzipped(file) : plain(),
      encoding,
      () => (source.encoding = "windows-1252"),
    );
  return {
    source,
    reading: { delimiter, decimal, headerRow },
    totalBytes: encoding?.startsWith("utf-16") ? Math.ceil(size / 2) : size,
    chunks: () => textOf(() => file.stream?.() ?? chunksOf(file, quickChunkBytes)),
    // A stream's pieces vary, and the guesses must not.
    head: () => headOf(textOf(() => chunksOf(file, longChunkBytes))),
  };
}

/** At least a quarter of a megabyte; or, of very wide rows, a few, up to just past the limit on a line. */
function headOf(chunks: Chunks): Promise<Head> {
  const enoughLines = 40;
  let lines = 0;
  return takeHead(chunks, (length, chunk) => {
    for (let at = 0; at < chunk.length && lines < enoughLines; at += 1) {
      if (chunk[at] === 10 || chunk[at] === 13) lines += 1;
    }
    return length >= (lines < enoughLines ? 33 << 20 : 1 << 18);
  });
}

export async function openInput(input: Input | ByteSource, options: Options): Promise<OpenedInput> {
  const file = fileOf(input);
  // A string has been decoded already.
  const encoding = typeof input === "string" ? undefined : options.encoding;
  return file
    ? fromFile(file, { ...options, encoding })
    : { source: { format: "columns", encoding: "utf-8" }, columns: columnsOf(input) };
}
