import { refusal } from "../api/refusal.ts";
import { type ByteSource, type Chunks, longChunkBytes } from "./byte_source.ts";

function refuseUnreadable(): never {
  throw refusal(
    "unreadable-file",
    "The file can no longer be read: it may have been changed or moved. Choose it again.",
  );
}

async function readSlice(blob: Blob, start: number, end: number): Promise<Uint8Array> {
  return new Uint8Array(await blob.slice(start, end).arrayBuffer().catch(refuseUnreadable));
}

async function* slices(blob: Blob): Chunks {
  let ahead = readSlice(blob, 0, longChunkBytes);
  for (let end = longChunkBytes; end < blob.size; end += longChunkBytes) {
    const slice = await ahead;
    // The disk works on the next piece while this one is parsed.
    ahead = readSlice(blob, end, end + longChunkBytes);
    ahead.catch(() => {});
    yield slice;
  }
  yield await ahead;
}

/** One buffer takes every piece, since the system is slow to hand out fresh memory. */
async function* refilled(reader: ReadableStreamBYOBReader, size: number): Chunks {
  let buffer = new ArrayBuffer(longChunkBytes);
  try {
    for (let left = size; left > 0; ) {
      const { done, value } = await reader.read(new Uint8Array(buffer)).catch(refuseUnreadable);
      if (done) refuseUnreadable();
      left -= value.length;
      buffer = value.buffer;
      yield value;
    }
  } finally {
    reader.cancel().catch(() => {});
  }
}

function stream(blob: Blob): Chunks {
  try {
    return refilled(blob.stream().getReader({ mode: "byob" }), blob.size);
  } catch {
    // Not every browser can stream into a given buffer.
    return slices(blob);
  }
}

/** Only a worker has it. */
declare const FileReaderSync:
  | (new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer })
  | undefined;

function readerWithoutWaiting(blob: Blob): ByteSource["readNow"] {
  if (typeof FileReaderSync === "undefined") return undefined;
  const reader = new FileReaderSync();
  return (start, end) => {
    try {
      return new Uint8Array(reader.readAsArrayBuffer(blob.slice(start, end)));
    } catch {
      refuseUnreadable();
    }
  };
}

export function blobSource(blob: Blob): ByteSource {
  return {
    size: blob.size,
    read: (start, end) => readSlice(blob, start, end),
    readNow: readerWithoutWaiting(blob),
    stream: () => stream(blob),
  };
}
