import { type Chunks, type Head, takeHead } from "../byte_source.ts";
import { settledEncoding } from "../encoding.ts";
import type { OpenedRows } from "../opened_input.ts";
import { toUtf8 } from "../to_utf8.ts";

/** Bytes that can be read from the start, again and again. */
export interface Stream {
  /** 0 if unknown. */
  size: number;
  chunks(): Chunks;
  /** The same in pieces that never vary, as the guesses must not. */
  steadyChunks?(): Chunks;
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

/** Delimited text, whose first bytes are `start`. */
export function openText(stream: Stream, start: Uint8Array, label?: string): OpenedRows {
  const encoding = settledEncoding(start, label);
  const source: OpenedRows["source"] = { format: "text", encoding: encoding ?? "utf-8" };
  const textOf = (chunks: Chunks) =>
    toUtf8(chunks, encoding, () => (source.encoding = "windows-1252"));
  return {
    source,
    totalBytes: encoding?.startsWith("utf-16") ? Math.ceil(stream.size / 2) : stream.size,
    chunks: () => textOf(stream.chunks()),
    head: () => headOf(textOf(stream.steadyChunks?.() ?? stream.chunks())),
  };
}
