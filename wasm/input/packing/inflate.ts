// Inflating in JavaScript, for what a browser cannot inflate itself. fflate checks no checksum.

import { Gunzip, unzlibSync } from "fflate";
import { joined, viewOf } from "../byte_source.ts";
import { adler32, crc32 } from "./checksums.ts";

/** Several times as quick, where there is one. */
const nodeZlib = () => globalThis.process?.getBuiltinModule?.("node:zlib");
const roomFor = (size: number) => ({ maxOutputLength: Math.max(size, 1), chunkSize: size + 64 });

/** Where a member of a gzip file ends, and the checksum that its trailer must open with. */
interface MemberEnd {
  offset: number;
  crc: number;
}

/** Inflates gzip of any number of members, a piece at a time. The caller checks their ends. */
export function memberReader(size: number) {
  let pieces: Uint8Array[] = [];
  let ends: MemberEnd[] = [];
  let crc = 0;
  let done = 0;
  const gunzip = new Gunzip((piece) => {
    crc = crc32(piece, crc);
    pieces.push(piece);
  });
  gunzip.onmember = (offset) => {
    ends.push({ offset, crc });
    crc = 0;
  };
  return (packed: Uint8Array) => {
    [pieces, ends] = [[], []];
    done += packed.length;
    gunzip.push(packed, done === size);
    if (done === size) ends.push({ offset: size, crc });
    return { bytes: joined(pieces), ends };
  };
}

export function checkTrailer(trailer: Uint8Array, { crc }: MemberEnd) {
  if (viewOf(trailer).getUint32(0, true) !== crc) throw new Error("A checksum is wrong");
}

/** Throws unless the bytes are sound, and unpack to at most `size`. */
export function gunzipAtOnce(packed: Uint8Array, size: number): Uint8Array {
  const quick = nodeZlib()?.gunzipSync(packed, roomFor(size));
  if (quick) return quick;
  const next = memberReader(packed.length);
  const whole = new Uint8Array(size);
  let length = 0;
  for (let at = 0; at < packed.length; at += 1 << 15) {
    const { bytes, ends } = next(packed.subarray(at, at + (1 << 15)));
    for (const end of ends) checkTrailer(packed.subarray(end.offset - 8), end);
    whole.set(bytes, length);
    length += bytes.length;
  }
  return whole.subarray(0, length);
}

/** The same for a zlib stream. */
export function unzlibAtOnce(packed: Uint8Array, size: number): Uint8Array {
  const quick = nodeZlib()?.inflateSync(packed, roomFor(size));
  if (quick) return quick;
  const bytes = unzlibSync(packed, { out: new Uint8Array(size) });
  if (adler32(bytes) !== viewOf(packed).getUint32(packed.length - 4))
    throw new Error("A checksum is wrong");
  return bytes;
}
