import type { Options } from "../../api/options.ts";
import { refusal } from "../../api/refusal.ts";
import type { Input } from "../../api/table.ts";
import { blobSource } from "../blob_source.ts";
import {
  type ByteSource,
  bytesSource,
  chunksOf,
  longChunkBytes,
  quickChunkBytes,
  takeHead,
} from "../byte_source.ts";
import { chooseByName, refuseToChoose, tableOfArchive } from "../choose_sheet.ts";
import { columnsOf } from "../columns.ts";
import { formatOf, signatureBytes, unreadFormat } from "../file_format.ts";
import { inMemory } from "../in_memory.ts";
import type { OpenedInput } from "../opened_input.ts";
import { gunzipped, unpackedSize } from "../packing/gzip.ts";
import type { ZipEntry } from "../packing/zip.ts";
import type { NewParser } from "../readstat/host.ts";
import { openText, type Stream } from "./open_text.ts";

interface Opening extends Options {
  newParser: NewParser;
  /** The packing that has been taken off so far. */
  inside: ("gzip" | "zip")[];
}

const compressedTwice = () => unreadFormat("compressed twice", "Unpack it first.");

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

function checkNoSheet({ sheet }: Options) {
  if (sheet === undefined) return;
  throw refusal("bad-option", "A sheet was named, but the file is not a workbook.", [
    { label: "Read the file as it is", options: { sheet: null } },
  ]);
}

/** Text is read as it is unpacked. Every other format must be unpacked first. */
async function openPacked(
  stream: Stream,
  packing: "gzip" | "zip",
  opening: Opening,
): Promise<OpenedInput> {
  if (opening.inside.includes(packing)) throw compressedTwice();
  const { bytes } = await takeHead(stream.chunks(), (length) => length >= signatureBytes);
  if (formatOf(bytes) !== "text") {
    const file = await inMemory(stream.chunks(), stream.size, "Unpack it first.");
    return openFile(file, { ...opening, inside: [...opening.inside, packing] });
  }
  checkNoSheet(opening);
  const opened = openText(stream, bytes, opening.encoding);
  if (packing === "gzip") opened.source.format = "gzip";
  return opened;
}

/** Among several tables, the sheet of a workbook is named as in "book.xlsx/Data". */
async function openArchive(entries: ZipEntry[], opening: Opening): Promise<OpenedInput> {
  const { tablesAmong } = await import("../packing/zipped_tables.ts");
  const tables = await tablesAmong(entries);
  const names = tables.map(({ name }) => name);
  const { sheet } = opening;
  if (sheet === undefined && tables.length > 1) {
    refuseToChoose(
      "sheet-needed",
      "The zip archive holds several tables: say which to read.",
      names,
      tableOfArchive,
    );
  }
  const holder = tables.find(({ name }) => sheet?.startsWith(`${name}/`));
  const table = holder ?? chooseByName(tables, sheet ?? "1", tableOfArchive);
  const opened = await openPacked(table, "zip", {
    ...opening,
    sheet: holder && sheet?.slice(holder.name.length + 1),
  });
  const { sheet: inner, sheets = [] } = opened.source;
  const pathOf = (name: string) => `${table.name}/${name}`;
  Object.assign(opened.source, {
    zipped: true,
    sheet: inner === undefined ? table.name : pathOf(inner),
    sheets: names.flatMap((name) =>
      name === table.name && inner !== undefined ? sheets.map(pathOf) : name,
    ),
  });
  return opened;
}

async function openZip(file: ByteSource, opening: Opening): Promise<OpenedInput> {
  const entries = await (await import("../packing/zip.ts")).entriesOf(file);
  const { openWorkbook } = await import("../workbook/workbook.ts");
  return (await openWorkbook(entries, opening.sheet)) ?? openArchive(entries, opening);
}

async function openFile(file: ByteSource, opening: Opening): Promise<OpenedInput> {
  const start = await file.read(0, Math.min(file.size, signatureBytes));
  const format = formatOf(start);
  if (format === "zip") return openZip(file, opening);
  if (format === "gzip") {
    const stream = { size: await unpackedSize(file), chunks: () => gunzipped(file) };
    return openPacked(stream, format, opening);
  }
  checkNoSheet(opening);
  if (format === "text") {
    const chunks = () => file.stream?.() ?? chunksOf(file, quickChunkBytes);
    const steadyChunks = () => chunksOf(file, longChunkBytes);
    return openText({ size: file.size, chunks, steadyChunks }, start, opening.encoding);
  }
  if (format === "parquet") return (await import("../parquet/parquet.ts")).openParquet(file);
  const { openStatisticalFile } = await import("../readstat/statistical_file.ts");
  return openStatisticalFile(file, format, opening, opening.newParser);
}

export async function openInput(
  input: Input | ByteSource,
  options: Options,
  newParser: NewParser,
): Promise<OpenedInput> {
  const file = fileOf(input);
  // A string has been decoded already.
  const encoding = typeof input === "string" ? undefined : options.encoding;
  return file
    ? openFile(file, { ...options, encoding, newParser, inside: [] })
    : { source: { format: "columns", encoding: "utf-8" }, columns: columnsOf(input) };
}
