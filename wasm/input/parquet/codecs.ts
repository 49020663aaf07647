import { decompress as unzstd } from "fzstd";
import { decompressPage } from "hyparquet/src/datapage.js";
import { readVarInt } from "hyparquet/src/thrift.js";
import type { ColumnDecoder, Compressors } from "hyparquet/src/types.js";
import { snappyUncompressor } from "hysnappy";
import { viewOf } from "../byte_source.ts";
import { gunzipAtOnce } from "../packing/inflate.ts";
import { check } from "./runs.ts";

/** fzstd compares its target with a number, which would otherwise print the whole array each time. */
const targetOf = (size: number) => Object.assign(new Uint8Array(size), { valueOf: () => 0 });

const codecs = {
  GZIP: gunzipAtOnce,
  ZSTD: (packed, size) => unzstd(packed, targetOf(size)),
} satisfies Compressors;

export const isReadable = (codec: string) =>
  codec in codecs || codec === "SNAPPY" || codec === "UNCOMPRESSED";

/** A file gets its own, as a damaged page may wreck Snappy's instance. */
export function newCompressors(): Compressors {
  const unsnappy = snappyUncompressor();
  return {
    ...codecs,
    SNAPPY(packed, size) {
      // hysnappy gives as many bytes as are asked for, whatever the page holds.
      check(readVarInt({ view: viewOf(packed), offset: 0 }) === size);
      return unsnappy(packed, size);
    },
  };
}

export const unpacked = (
  packed: Uint8Array,
  size: number,
  { codec, compressors }: ColumnDecoder,
) => (size === 0 ? packed : decompressPage(packed, size, codec, compressors));
