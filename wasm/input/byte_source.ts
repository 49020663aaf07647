/** A file that can be read in pieces, as often as needed. */
export interface ByteSource {
  size: number;
  /** The bytes need to stay valid only until the next read. */
  read(start: number, end: number): Promise<Uint8Array>;
  /** The same without waiting, where the host can. A reader that needs it otherwise loads the file. */
  readNow?(start: number, end: number): Uint8Array;
  /** The whole file, where there is a quicker way than read after read. */
  stream?(): Chunks;
}

/** Bytes from the start, in pieces that are each valid until the next is asked for. */
export type Chunks = AsyncIterable<Uint8Array>;

/** A chunk that stays in the processor's cache while it is checked, copied and parsed. */
export const quickChunkBytes = 1 << 18;
export const longChunkBytes = 1 << 20;

export function bytesSource(bytes: Uint8Array): ByteSource {
  const readNow = (start: number, end: number) => bytes.subarray(start, end);
  return { size: bytes.length, read: async (start, end) => readNow(start, end), readNow };
}

export async function* chunksOf(source: ByteSource, chunkBytes: number): Chunks {
  for (let start = 0; start < source.size; start += chunkBytes) {
    yield await source.read(start, Math.min(start + chunkBytes, source.size));
  }
}

/** So many bytes of a file, from `start`. */
export function partOf(source: ByteSource, start: number, size: number): ByteSource {
  return { size, read: (from, to) => source.read(start + from, start + to) };
}

export const viewOf = (bytes: Uint8Array) =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** One character a byte, to be matched against signatures. */
export const lettersOf = (bytes: Uint8Array) =>
  new TextDecoder("utf-16le").decode(Uint16Array.from(bytes));

export function joined(pieces: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}

export interface Head {
  bytes: Uint8Array<ArrayBuffer>;
  /** There is nothing more. */
  whole: boolean;
}

/** Copies chunks until `isEnough`, which sees each with the length so far, is content. */
export async function takeHead(
  chunks: Chunks,
  isEnough: (length: number, chunk: Uint8Array) => boolean,
): Promise<Head> {
  const pieces: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    pieces.push(new Uint8Array(chunk));
    length += chunk.length;
    if (isEnough(length, chunk)) return { bytes: joined(pieces), whole: false };
  }
  return { bytes: joined(pieces), whole: true };
}
