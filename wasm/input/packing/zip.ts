// A zip archive, read in pieces: the libraries that we know want all of it in memory.

import { Refusal } from "../../api/refusal.ts";
import type { ByteSource, Chunks } from "../byte_source.ts";
import { chunksOf, lettersOf, partOf, quickChunkBytes, viewOf } from "../byte_source.ts";
import { damaged } from "../damaged.ts";
import { unreadFormat } from "../file_format.ts";
import { validUtf8 } from "../to_utf8.ts";
import { crc32 } from "./checksums.ts";
import { inflated, packedPieceBytes } from "./gzip.ts";

export interface ZipEntry {
  name: string;
  /** Unpacked. No more than this is ever given. */
  size: number;
  chunks(): Chunks;
}

interface Stored {
  isLocked: boolean;
  method: number;
  crc: number;
  size: number;
  packedSize: number;
  offset: number;
}

const [stored, deflated] = [0, 8];
const inZip64 = 0xffffffff;
const mostDirectoryBytes = 1 << 26;

const damagedZip = () => damaged("zip archive or workbook");
const long = (view: DataView, at: number) => Number(view.getBigUint64(at, true));

async function bytesAt(file: ByteSource, start: number, length: number) {
  if (start + length > file.size) throw damagedZip();
  return new Uint8Array(await file.read(start, start + length));
}

async function directoryOf(file: ByteSource): Promise<Uint8Array> {
  const tailStart = Math.max(0, file.size - 66_000);
  const tail = await bytesAt(file, tailStart, file.size - tailStart);
  const letters = lettersOf(tail);
  const end = letters.lastIndexOf("PK\x05\x06");
  const view = viewOf(tail);
  if (end < 0) throw damagedZip();
  let [size, start] = [view.getUint32(end + 12, true), view.getUint32(end + 16, true)];
  if (end >= 20 && letters.startsWith("PK\x06\x07", end - 20)) {
    const wide = viewOf(await bytesAt(file, long(view, end - 12), 56));
    [size, start] = [long(wide, 40), long(wide, 48)];
  }
  if (size > mostDirectoryBytes) throw damagedZip();
  return bytesAt(file, start, size);
}

/** Sizes and offsets that do not fit their fields follow in an extra one. */
function widen(entry: Stored, extra: DataView) {
  for (let at = 0; at + 4 <= extra.byteLength; at += 4 + extra.getUint16(at + 2, true)) {
    if (extra.getUint16(at, true) !== 1) continue;
    const fields = (["size", "packedSize", "offset"] as const).filter(
      (field) => entry[field] === inZip64,
    );
    for (const [place, field] of fields.entries()) entry[field] = long(extra, at + 4 + 8 * place);
  }
}

/** Dressed as gzip, an entry has its checksum checked by the platform. */
async function* asGzip(packed: ByteSource, { crc, size }: Stored): Chunks {
  yield Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 255);
  yield* chunksOf(packed, packedPieceBytes);
  const trailer = new Uint8Array(8);
  viewOf(trailer).setUint32(0, crc, true);
  viewOf(trailer).setUint32(4, size % 2 ** 32, true);
  yield trailer;
}

async function* unpacked(file: ByteSource, entry: Stored): Chunks {
  if (entry.isLocked)
    throw unreadFormat("a zip archive locked with a password", "Unpack it first.");
  if (entry.method !== stored && entry.method !== deflated) {
    throw unreadFormat("a zip archive packed by another method than Deflate", "Unpack it first.");
  }
  const header = viewOf(await bytesAt(file, entry.offset, 30));
  const start = entry.offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
  if (start + entry.packedSize > file.size) throw damagedZip();
  const packed = partOf(file, start, entry.packedSize);
  const isStored = entry.method === stored;
  let [size, crc] = [0, 0];
  try {
    for await (const chunk of isStored
      ? chunksOf(packed, quickChunkBytes)
      : inflated(asGzip(packed, entry))) {
      size += chunk.length;
      if (size > entry.size) break;
      if (isStored) crc = crc32(chunk, crc);
      yield chunk;
    }
  } catch (error) {
    throw error instanceof Refusal ? error : damagedZip();
  }
  if (size !== entry.size || (isStored && crc !== entry.crc)) throw damagedZip();
}

export async function entriesOf(file: ByteSource): Promise<ZipEntry[]> {
  const entries: ZipEntry[] = [];
  try {
    const directory = await directoryOf(file);
    for (let at = 0; at < directory.length; ) {
      const view = viewOf(directory.subarray(at));
      if (view.getUint32(0) !== 0x504b0102) throw damagedZip();
      const entry: Stored = {
        isLocked: (view.getUint16(8, true) & 1) === 1,
        method: view.getUint16(10, true),
        crc: view.getUint32(16, true),
        packedSize: view.getUint32(20, true),
        size: view.getUint32(24, true),
        offset: view.getUint32(42, true),
      };
      const nameEnd = at + 46 + view.getUint16(28, true);
      const extraEnd = nameEnd + view.getUint16(30, true);
      widen(entry, viewOf(directory.subarray(nameEnd, extraEnd)));
      const bytes = directory.subarray(at + 46, nameEnd);
      const name = (validUtf8(bytes) ?? lettersOf(bytes)).normalize().replaceAll("\\", "/");
      entries.push({ name, size: entry.size, chunks: () => unpacked(file, entry) });
      at = extraEnd + view.getUint16(32, true);
    }
  } catch (error) {
    throw error instanceof RangeError ? damagedZip() : error;
  }
  return entries;
}
