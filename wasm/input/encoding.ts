import { refusal } from "../api/refusal.ts";
import { unreadFormat } from "./file_format.ts";

const detectIt = { label: "Detect the encoding", options: { encoding: null } };

/** Names that R, Python and Windows use, and the Encoding Standard lacks. */
const aliases: Record<string, string> = {
  ansi: "windows-1252",
  "latin-1": "windows-1252",
  "utf-8-sig": "utf-8",
  "utf-8-bom": "utf-8",
  utf16: "utf-16",
  utf16le: "utf-16le",
  utf16be: "utf-16be",
  "utf-16-le": "utf-16le",
  "utf-16-be": "utf-16be",
  cp932: "shift_jis",
  cp936: "gbk",
  cp949: "euc-kr",
  cp950: "big5",
  macroman: "macintosh",
  maccyrillic: "x-mac-cyrillic",
  "big-5": "big5",
  cp874: "windows-874",
  "windows-936": "gbk",
  shift_jisx0213: "shift_jis",
};

/** The Encoding Standard's name for it, if it has one. */
export function knownEncoding(label: string): string | undefined {
  try {
    return new TextDecoder(aliases[label.toLowerCase()] ?? label).encoding;
  } catch {
    return undefined;
  }
}

export function standardName(label: string): string {
  const name = knownEncoding(label);
  if (name) return name;
  throw refusal(
    "bad-option",
    `"${label}" is not a known encoding. Try utf-8, utf-16, windows-1252 or windows-1251.`,
    [detectIt],
  );
}

/** UTF-16 shows in its mark, or in the zero half of every digit and separator. */
function wideEncoding(head: Uint8Array): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  let [even, odd] = [0, 0];
  for (let at = 0; at + 1 < head.length; at += 2) {
    if (head[at] === 0) even += 1;
    if (head[at + 1] === 0) odd += 1;
  }
  if (Math.abs(odd - even) <= head.length / 4) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function isBinary(head: Uint8Array): boolean {
  // Zeros are spared, because fixed-width exports pad with them.
  const controls = head.filter((byte) => byte > 0 && byte < 32 && (byte < 9 || byte > 13));
  const isAllZero = head.length > 0 && head.every((byte) => byte === 0);
  return isAllZero || controls.length > 4 + head.length / 20;
}

/**
 * The encoding, where the user or the first bytes settle it. Otherwise it is UTF-8 or
 * Windows-1252, and only the first letter outside ASCII will tell which.
 */
export function settledEncoding(firstBytes: Uint8Array, label?: string): string | undefined {
  const head = firstBytes.subarray(0, 4096);
  const wide = wideEncoding(head);
  if (label === undefined) {
    if (wide || !isBinary(head)) return wide;
    throw unreadFormat("binary data of an unknown kind", "Export the table as CSV or xlsx.");
  }
  const given = standardName(label);
  if (wide && /^utf-?16$/i.test(label)) return wide;
  if (wide ? given === wide : !given.startsWith("utf-16")) return given;
  throw refusal("wrong-encoding", `The file's encoding is not ${label}.`, [detectIt]);
}

export function notUtf8() {
  return refusal("wrong-encoding", "The file's encoding is not UTF-8.", [detectIt]);
}
