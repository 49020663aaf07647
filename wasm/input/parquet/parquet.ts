import { parquetMetadata, parquetSchema } from "hyparquet/src/metadata.js";
import type { DecodedArray, FileMetaData, SchemaTree } from "hyparquet/src/types.js";
import { Refusal } from "../../api/refusal.ts";
import { type ByteSource, lettersOf, viewOf } from "../byte_source.ts";
import { damaged } from "../damaged.ts";
import { unreadFormat } from "../file_format.ts";
import type { OpenedColumns } from "../opened_input.ts";
import { type TypedValues, WordCodes } from "../typed_columns.ts";
import { orderedColumns } from "./arrow_schema.ts";
import { cellTypeOf, parsers } from "./cell_types.ts";
import { isReadable, newCompressors } from "./codecs.ts";
import { readChunk } from "./column_chunk.ts";

const mostFooterBytes = 1 << 28;

const damagedParquet = () => damaged("Parquet file");

/** Whatever hyparquet throws means that the bytes are not what the footer says. */
function asRefusal(error: unknown): never {
  if (error instanceof Refusal || /allocation/i.test(String(error))) throw error;
  const encoding = /unsupported encoding: ([A-Z_]+)/.exec(String(error))?.[1];
  throw encoding
    ? unreadFormat(`Parquet in the encoding ${encoding}`, "Save it again with pandas.")
    : damagedParquet();
}

async function metadataOf(file: ByteSource): Promise<FileMetaData> {
  const tail = await file.read(Math.max(0, file.size - 8), file.size);
  const length = viewOf(tail).getUint32(0, true) + 8;
  if (lettersOf(tail.subarray(4)) !== "PAR1" || length > Math.min(file.size, mostFooterBytes))
    throw damagedParquet();
  const footer = new Uint8Array(await file.read(file.size - length, file.size));
  const metadata = parquetMetadata(footer.buffer, { geoparquet: false });
  for (const group of metadata.row_groups) {
    if (!(group.num_rows >= 0)) throw damagedParquet();
    for (const { meta_data: chunk, file_path: elsewhere } of group.columns) {
      if (elsewhere)
        throw unreadFormat(
          "the index of a Parquet data set",
          "Give one of its parts, or save it as one file.",
        );
      if (!chunk) throw unreadFormat("an encrypted Parquet file", "Save it without encryption.");
      if (!chunk.codec) throw damagedParquet();
      if (isReadable(chunk.codec)) continue;
      throw unreadFormat(
        `Parquet compressed with ${chunk.codec}`,
        'Save it with compression "snappy", "zstd" or "gzip".',
      );
    }
  }
  return metadata;
}

function unusable(
  { element: { name, repetition_type }, children }: SchemaTree,
  rows: number,
): TypedValues {
  const isNested = children.length > 0 || repetition_type === "REPEATED";
  const message = isNested
    ? `Column "${name}" is nested: each row holds a list or a record, and not one value. Save the part that you need as a ` +
      "column of its own: in Spark, with vector_to_array(probability)[1]."
    : `Column "${name}" holds binary values, which are neither numbers nor labels. Choose another column.`;
  const fault = { code: isNested ? "nested-column" : "binary-column", message, column: name };
  return { numbers: new Float64Array(rows).fill(Number.NaN), fault };
}

const leavesOf = ({ children }: SchemaTree): number =>
  children.reduce((sum, child) => sum + leavesOf(child), 0) || 1;

function columnsOf(file: ByteSource, metadata: FileMetaData): OpenedColumns["columns"] {
  const root = parquetSchema(metadata);
  let leaves = 0;
  const fields = root.children.map((field) => {
    const leaf = leaves;
    leaves += leavesOf(field);
    return { field, leaf };
  });
  const rows = metadata.row_groups.reduce((sum, group) => sum + Number(group.num_rows), 0);
  // Some writers leave the total at 0.
  if (metadata.num_rows > 0 && Number(metadata.num_rows) !== rows) throw damagedParquet();

  const compressors = newCompressors();
  const ordered = orderedColumns(metadata);

  async function valuesOf(index: number, numbers: Float64Array): Promise<TypedValues> {
    const count = numbers.length;
    const { field, leaf } = fields[index] as (typeof fields)[number];
    const type = cellTypeOf(field);
    if (!type) return unusable(field, count);
    const words = new WordCodes();
    let row = 0;
    for (const group of metadata.row_groups) {
      if (row >= count) break;
      const chunk = group.columns[leaf]?.meta_data;
      const { element, path } = field;
      if (!chunk || chunk.type !== element.type) throw damagedParquet();
      const decoder = {
        pathInSchema: path,
        type: chunk.type,
        element,
        schemaPath: [root, field],
        codec: chunk.codec,
        parsers,
        compressors,
      };
      const size = Number(group.num_rows);
      const decode = (stored: DecodedArray) => type.decode(stored, decoder, words);
      await readChunk(file, chunk, size, decoder, decode, numbers.subarray(row, row + size));
      row += size;
    }

    if (!type.isText) return { numbers, unit: type.unit };
    // The words came in the dictionary's order. Numerals keep their own values.
    if (ordered.has(field.element.name) && words.words.some((word) => Number.isNaN(Number(word)))) {
      return {
        numbers: numbers.map((code) => (code < 0 ? Number.NaN : code + 1)),
        labels: words.words.map((word, code) => [code + 1, word]),
      };
    }
    const codes = new Int32Array(count);
    for (let at = 0; at < count; at++)
      codes[at] = Number.isNaN(numbers[at]) ? -1 : (numbers[at] as number);
    return { numbers: numbers.fill(Number.NaN), codes, words: words.words };
  }

  return {
    names: fields.map(({ field }) => field.element.name.normalize().trim()),
    rows,
    firstLine: 1,
    async *read(columns, mostRows, onProgress) {
      // One array serves each column in turn, as fresh memory is slow to come by.
      const numbers = new Float64Array(Math.min(rows, mostRows));
      for (const [done, index] of columns.entries()) {
        onProgress?.(done / columns.length);
        yield await valuesOf(index, numbers).catch(asRefusal);
      }
    },
  };
}

export async function openParquet(file: ByteSource): Promise<OpenedColumns> {
  const columns = await metadataOf(file)
    .then((metadata) => columnsOf(file, metadata))
    .catch(asRefusal);
  return { source: { format: "parquet", encoding: "utf-8" }, columns };
}
