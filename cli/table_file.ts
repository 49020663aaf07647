import { fstatSync, openSync, readSync } from "node:fs";
import { type ByteSource, bytesSource } from "../wasm/input/byte_source.ts";
import { onFile, refuseFile } from "./file_error.ts";

/** An open file, or bytes. Either can be read again, and handed to another thread. */
export type TableFile = { path: string; descriptor: number; size: number } | Uint8Array;

export const sizeOf = (table: TableFile) => ("size" in table ? table.size : table.length);

/** "-" is standard input. */
export function openTableFile(path: string): Promise<TableFile> {
  return onFile("read", path, async () => {
    const descriptor = path === "-" ? 0 : openSync(path, "r");
    const status = fstatSync(descriptor);
    if (status.isDirectory()) refuseFile("read", path, "it is a folder");
    // Standard input may stand in the middle of its file.
    if (status.isFile() && descriptor !== 0) return { path, descriptor, size: status.size };
    const { keepStream } = await import("./keep_stream.ts");
    return keepStream(path, descriptor);
  });
}

/** Every piece is read into the same buffer, so the file is never in memory. */
export function sourceOf(table: TableFile): ByteSource {
  if (table instanceof Uint8Array) return bytesSource(table);
  const { path, descriptor, size } = table;
  let buffer = new Uint8Array(0);
  const fill = (start: number, length: number) => {
    if (buffer.length < length) buffer = new Uint8Array(length);
    for (let done = 0; done < length; ) {
      const count = readSync(descriptor, buffer, done, length - done, start + done);
      if (count === 0) refuseFile("read", path, "it was cut short while being read");
      done += count;
    }
    return buffer.subarray(0, length);
  };
  return {
    size,
    read: (start, end) => onFile("read", path, () => fill(start, Math.min(end, size) - start)),
    readNow: (start, end) => fill(start, Math.min(end, size) - start),
  };
}
