import { type Chunks, joined, lettersOf } from "./byte_source.ts";
import { decoderOf } from "./decoder.ts";
import { notUtf8 } from "./encoding.ts";

const encoder = new TextEncoder();
const strictUtf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const longestCarry = 1 << 16;

function isAsciiByWords(bytes: Uint8Array): boolean {
  const lead = Math.min(-bytes.byteOffset & 3, bytes.length);
  const count = ((bytes.length - lead) >> 4) << 2;
  let seen = 0;
  if (count > 0) {
    const words = new Int32Array(bytes.buffer, bytes.byteOffset + lead, count);
    for (let at = 0; at < count; at += 4) {
      seen |=
        (words[at] as number) |
        (words[at + 1] as number) |
        (words[at + 2] as number) |
        (words[at + 3] as number);
    }
  }
  const isHigh = (byte: number) => byte > 127;
  const edges = [bytes.subarray(0, lead), bytes.subarray(lead + 4 * count)];
  return (seen & 0x80808080) === 0 && !edges.some((edge) => edge.some(isHigh));
}

// Node has a vectorised check of its own.
const isAscii = globalThis.process?.getBuiltinModule?.("node:buffer").isAscii ?? isAsciiByWords;

export function validUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Cuts the bytes anew, so that no letter is parted from its own bytes or from its accent. */
async function* wholeLetters(chunks: Chunks): Chunks {
  const isBreak = (byte: number) => byte < 0x41;
  let carry: Uint8Array = new Uint8Array();
  for await (const chunk of chunks) {
    const first = carry.length > 0 ? chunk.findIndex(isBreak) + 1 : 0;
    const last = chunk.findLastIndex(isBreak) + 1;
    if (last > 0) {
      if (first > 0) yield joined([carry, chunk.subarray(0, first)]);
      yield chunk.subarray(first, last);
      carry = new Uint8Array(chunk.subarray(last));
      continue;
    }
    carry = joined([carry, chunk]);
    if (carry.length <= longestCarry) continue;
    const lastLetter = carry.findLastIndex((byte) => (byte & 0xc0) !== 0x80);
    const cut = Math.max(lastLetter, carry.length - 4);
    yield carry.subarray(0, cut);
    carry = carry.subarray(cut);
  }
  yield carry;
}

/** Files that were pasted together hold both encodings, so each word is judged on its own. */
function fromMixed(bytes: Uint8Array): string {
  const fromWindows = decoderOf("windows-1252");
  let text = "";
  let done = 0;
  const oneUnitEach = lettersOf(bytes);
  for (const { 0: run, index } of oneUnitEach.matchAll(
    /(?<![\x80-\xff])(?:[\xc2-\xf4][\x80-\xbf]{1,3})+(?![\x80-\xff])/g,
  )) {
    const word = validUtf8(bytes.subarray(index, index + run.length));
    if (word === undefined) continue;
    text += fromWindows(bytes.subarray(done, index)) + word;
    done = index + run.length;
  }
  return text + fromWindows(bytes.subarray(done));
}

async function* recoded(chunks: Chunks, encoding: string): Chunks {
  const decode = decoderOf(encoding);
  for await (const chunk of chunks) yield encoder.encode(decode(chunk));
  yield encoder.encode(decode());
}

/**
 * UTF-8 with no mark and with composed accents; bytes that are so already are not copied. With no
 * `encoding`, whatever is not UTF-8 is read as Windows-1252, and `onWindows` is told.
 */
export async function* toUtf8(
  chunks: Chunks,
  encoding: string | undefined,
  onWindows: () => void,
): Chunks {
  const isUtf8 = encoding === undefined || encoding === "utf-8";
  for await (const bytes of wholeLetters(isUtf8 ? chunks : recoded(chunks, encoding))) {
    if (isAscii(bytes)) {
      if (bytes.length > 0) yield bytes;
      continue;
    }
    const valid = validUtf8(bytes);
    if (valid === undefined) {
      if (encoding) throw notUtf8();
      onWindows();
    }
    const text = valid ?? fromMixed(bytes);
    const tidy = text.replaceAll("\ufeff", "").normalize();
    yield tidy === valid ? bytes : encoder.encode(tidy);
  }
}
