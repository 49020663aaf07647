import { Refusal } from "../../api/refusal.ts";
import { type ByteSource, type Chunks, chunksOf, joined, viewOf } from "../byte_source.ts";
import { damaged } from "../damaged.ts";

// Deflate can expand a thousandfold, and some platforms inflate all that they are given at once.
export const packedPieceBytes = 1 << 15;
const unpackedChunkBytes = 1 << 18;

/** One gzip member, inflated by the platform, which also checks it. */
export async function* inflated(packed: Chunks): Chunks {
  const { readable, writable } = new DecompressionStream("gzip");
  const writer = writable.getWriter();
  let isOver = false;
  const write = async () => {
    for await (const piece of packed) {
      await writer.write(new Uint8Array(piece));
      // The file's next reader may share a buffer with this one.
      if (isOver) return;
    }
    await writer.close();
  };
  // A failure on this side reaches the reader through the stream.
  write().catch((error) => writer.abort(error).catch(() => {}));
  const reader = readable.getReader();
  let pieces: Uint8Array[] = [];
  let length = 0;
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      pieces.push(next.value);
      length += next.value.length;
      if (length < unpackedChunkBytes) continue;
      yield joined(pieces);
      pieces = [];
      length = 0;
    }
    yield joined(pieces);
  } finally {
    isOver = true;
    await reader.cancel().catch(() => {});
  }
}

async function* inflatedByMembers(file: ByteSource, toSkip: number): Chunks {
  const { checkTrailer, memberReader } = await import("./inflate.ts");
  const next = memberReader(file.size);
  for await (const piece of chunksOf(file, packedPieceBytes)) {
    const { bytes, ends } = next(new Uint8Array(piece));
    for (const end of ends) checkTrailer(await file.read(end.offset - 8, end.offset), end);
    if (bytes.length > toSkip) yield bytes.subarray(toSkip);
    toSkip = Math.max(0, toSkip - bytes.length);
  }
}

/** Browsers fail at a second member, so a slower reader then takes over where they stopped. */
export async function* gunzipped(file: ByteSource): Chunks {
  let done = 0;
  try {
    for await (const chunk of inflated(chunksOf(file, packedPieceBytes))) {
      done += chunk.length;
      yield chunk;
    }
    return;
  } catch (error) {
    if (error instanceof Refusal) throw error;
  }
  try {
    yield* inflatedByMembers(file, done);
  } catch (error) {
    throw error instanceof Refusal ? error : damaged("gzip file");
  }
}

/** The size in the trailer, or 0 where that cannot be right: it is kept modulo 4 GiB. */
export async function unpackedSize(file: ByteSource): Promise<number> {
  if (file.size < 18) return 0;
  const size = viewOf(await file.read(file.size - 4, file.size)).getUint32(0, true);
  return size >= file.size && size <= file.size * 1032 ? size : 0;
}
