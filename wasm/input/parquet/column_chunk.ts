// A page at a time, with hyparquet's decoders. Its own reader takes whole chunks, and boxes the
// numbers of any that has a null.

import { parquetHeader } from "hyparquet/src/column.js";
import { readDataPage } from "hyparquet/src/datapage.js";
import { readPlain } from "hyparquet/src/plain.js";
import type * as Parquet from "hyparquet/src/types.js";
import { type ByteSource, viewOf } from "../byte_source.ts";
import { crc32 } from "../packing/checksums.ts";
import { unpacked } from "./codecs.ts";
import { check, decodeRuns, isOneRunOfOnes } from "./runs.ts";

const mostPageBytes = 1e9;

/** A header's length shows only once it has been read, and its statistics may be long. */
async function headerAt(file: ByteSource, start: number): Promise<[Parquet.PageHeader, number]> {
  for (let length = 1 << 10; ; length <<= 6) {
    const end = Math.min(file.size, start + length);
    const reader = { view: viewOf(new Uint8Array(await file.read(start, end))), offset: 0 };
    try {
      const header = parquetHeader(reader);
      check(reader.offset < end - start);
      return [header, start + reader.offset];
    } catch (error) {
      if (end === file.size || length > 1 << 20) throw error;
    }
  }
}

/** A data page's bytes: those that say which rows have a value, and those of the values. */
function partsOf(
  packed: Uint8Array,
  header: Parquet.PageHeader,
  decoder: Parquet.ColumnDecoder,
): [Uint8Array, Uint8Array] {
  const { uncompressed_page_size: size, data_page_header_v2: second } = header;
  if (second) {
    const start = second.repetition_levels_byte_length;
    const end = start + second.definition_levels_byte_length;
    const rest = packed.subarray(end);
    return [
      packed.subarray(start, end),
      second.is_compressed ? unpacked(rest, size - end, decoder) : rest,
    ];
  }
  const page = unpacked(packed, size, decoder);
  if (decoder.element.repetition_type === "REQUIRED") return [page.subarray(0, 0), page];
  check(header.data_page_header?.definition_level_encoding === "RLE");
  const end = 4 + viewOf(page).getUint32(0, true);
  return [page.subarray(4, end), page.subarray(end)];
}

function lookUp(
  bytes: Uint8Array,
  count: number,
  dictionary: Float64Array | undefined,
  target: Float64Array,
) {
  const indices = decodeRuns(bytes.subarray(1), bytes[0] ?? 0, count);
  check(dictionary);
  for (let at = 0; at < count; at++) {
    const index = indices[at] as number;
    check(index < dictionary.length);
    target[at] = dictionary[index] as number;
  }
}

function storedValues(
  bytes: Uint8Array,
  count: number,
  encoding: Parquet.Encoding,
  decoder: Parquet.ColumnDecoder,
): Parquet.DecodedArray {
  if (encoding === "RLE") return decodeRuns(bytes.subarray(4), 1, count);
  // With no schema it expects no levels, which have been taken off.
  const page = { num_values: count, encoding } as Parquet.DataPageHeader;
  const { dataPage } = readDataPage(bytes, page, { ...decoder, schemaPath: [] });
  check(dataPage.length === count);
  return dataPage;
}

function countOf(present: Int32Array): number {
  let count = 0;
  for (let row = 0; row < present.length; row++) count += present[row] as number;
  return count;
}

/** Moves the first `count` values down to the rows that have one. The others become NaN. */
function spread(values: Float64Array, count: number, present: Int32Array) {
  for (let row = present.length - 1; row >= count; row--) {
    values[row] = present[row] ? (values[--count] as number) : Number.NaN;
  }
}

/** Fills `target` from the start of one column of a row group, which has so many `rows`. */
export async function readChunk(
  file: ByteSource,
  chunk: Parquet.ColumnMetaData,
  rows: number,
  decoder: Parquet.ColumnDecoder,
  decode: (stored: Parquet.DecodedArray) => ArrayLike<number>,
  target: Float64Array,
) {
  const offsets = [chunk.dictionary_page_offset, chunk.data_page_offset]
    .map(Number)
    .filter((offset) => offset > 0);
  let at = Math.min(...offsets);
  let dictionary: Float64Array | undefined;
  for (let row = 0; row < target.length; ) {
    check(at < file.size);
    const [header, start] = await headerAt(file, at);
    const size = header.uncompressed_page_size;
    at = start + header.compressed_page_size;
    check(at >= start && at <= file.size && size <= mostPageBytes);
    if (header.type === "INDEX_PAGE") continue;
    // The copy is aligned, and ends where the page does.
    const packed = new Uint8Array(await file.read(start, at));
    check(header.crc === undefined || crc32(packed) === header.crc >>> 0);

    if (header.dictionary_page_header) {
      const count = header.dictionary_page_header.num_values;
      check(count <= 8 * size);
      const reader = { view: viewOf(unpacked(packed, size, decoder)), offset: 0 };
      dictionary = new Float64Array(
        decode(readPlain(reader, decoder.type, count, decoder.element.type_length)),
      );
      continue;
    }
    const own = header.data_page_header ?? header.data_page_header_v2;
    check(own && own.num_values >= 0 && row + own.num_values <= rows);
    const [levels, bytes] = partsOf(packed, header, decoder);
    // A page may reach past the rows that are wanted.
    const wanted = Math.min(own.num_values, target.length - row);
    const place =
      wanted < own.num_values
        ? new Float64Array(own.num_values)
        : target.subarray(row, row + wanted);
    const present =
      decoder.element.repetition_type === "REQUIRED" || isOneRunOfOnes(levels, place.length)
        ? undefined
        : decodeRuns(levels, 1, place.length);
    const count = present ? countOf(present) : place.length;
    if (count > 0 && own.encoding.endsWith("_DICTIONARY")) lookUp(bytes, count, dictionary, place);
    else if (count > 0) place.set(decode(storedValues(bytes, count, own.encoding, decoder)));
    if (present) spread(place, count, present);
    if (wanted < place.length) target.set(place.subarray(0, wanted), row);
    row += wanted;
  }
}
