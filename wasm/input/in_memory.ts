import { refusal } from "../api/refusal.ts";
import { type ByteSource, bytesSource, type Chunks, takeHead } from "./byte_source.ts";

const mostBytes = 1e9;

/** For a reader that must jump about in a file that cannot be read so. `size` is 0 if unknown. */
export async function inMemory(chunks: Chunks, size: number, wayOut: string): Promise<ByteSource> {
  const head =
    size > mostBytes ? undefined : await takeHead(chunks, (length) => length > mostBytes);
  if (head?.whole) return bytesSource(head.bytes);
  throw refusal(
    "memory-limit",
    `The table would have to be held in memory, and is above the limit of 1 GB for that. ${wayOut}`,
  );
}
