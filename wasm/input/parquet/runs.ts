import { readVarInt } from "hyparquet/src/thrift.js";
import { viewOf } from "../byte_source.ts";

export function check(holds: unknown): asserts holds {
  if (!holds) throw new Error("A page does not fit its column");
}

/**
 * So many integers of `width` bits, in runs that are either repeats or bit-packed. hyparquet's own
 * decoder believes a run's length, so that one damaged byte can exhaust the memory.
 */
export function decodeRuns(bytes: Uint8Array, width: number, count: number): Int32Array {
  check(width <= 25);
  const values = new Int32Array(count);
  if (width === 0) return values;
  // Room to read four bytes at once, up to the end.
  const padded = new Uint8Array(bytes.length + 4);
  padded.set(bytes);
  const view = viewOf(padded);
  const reader = { view, offset: 0 };
  const mask = (1 << width) - 1;
  for (let at = 0; at < count; ) {
    const header = readVarInt(reader) >>> 0;
    const start = reader.offset;
    const isPacked = (header & 1) === 1;
    const length = Math.min(count - at, (header >>> 1) * (isPacked ? 8 : 1));
    reader.offset += Math.ceil((isPacked ? length * width : width) / 8);
    check(reader.offset <= bytes.length);
    if (isPacked) {
      for (let i = 0, bit = 0; i < length; i++, bit += width) {
        values[at + i] = (view.getUint32(start + (bit >>> 3), true) >>> (bit & 7)) & mask;
      }
    } else {
      values.fill(view.getUint32(start, true) & mask, at, at + length);
    }
    at += length;
  }
  return values;
}

/** As the levels are of a page in which every row has a value. */
export function isOneRunOfOnes(bytes: Uint8Array, count: number): boolean {
  if (bytes.length < 2) return false;
  const reader = { view: viewOf(bytes), offset: 0 };
  return readVarInt(reader) === 2 * count && bytes[reader.offset] === 1;
}
