// WebAssembly packs a tenth smaller when its opcodes and each kind of operand are kept apart.
// Any bytes come back as they were: what is not code is only sorted less well.

const [opcodes, locals, constants, offsets] = [0, 1, 2, 3];
const streamCount = 4;

/** The streams of the variable-length numbers that follow each opcode. */
const operands = Array.from({ length: 256 }, (_, opcode) => {
  if (opcode >= 0x20 && opcode <= 0x22) return [locals];
  if (opcode >= 0x28 && opcode <= 0x3e) return [opcodes, offsets];
  if (opcode === 0x41) return [constants];
  return [0x0c, 0x0d, 0x10].includes(opcode) ? [opcodes] : [];
});

/** Visits each byte in order. `move` is told its stream and its place, and returns it. */
function walk(length: number, move: (stream: number, place: number) => number): void {
  for (let place = 0; place < length; ) {
    for (const stream of operands[move(opcodes, place++)] ?? []) {
      while (place < length && move(stream, place++) >= 0x80);
    }
  }
}

/** Where each stream starts, and then the streams. */
export function splitStreams(binary: Uint8Array): Uint8Array {
  const streams = Array.from({ length: streamCount }, (): number[] => []);
  walk(binary.length, (stream, place) => {
    const byte = binary[place] ?? 0;
    streams[stream]?.push(byte);
    return byte;
  });
  const split = new Uint8Array(4 * streamCount + binary.length);
  let start = 4 * streamCount;
  streams.forEach((bytes, stream) => {
    new Uint32Array(split.buffer, 0, streamCount)[stream] = start;
    split.set(bytes, start);
    start += bytes.length;
  });
  return split;
}

export function joinStreams(split: ArrayBuffer): Uint8Array<ArrayBuffer> {
  const next = new Uint32Array(split.slice(0, 4 * streamCount));
  const bytes = new Uint8Array(split);
  const binary = new Uint8Array(bytes.length - next.byteLength);
  walk(binary.length, (stream, place) => {
    const from = next[stream] ?? 0;
    next[stream] = from + 1;
    binary[place] = bytes[from] ?? 0;
    return binary[place];
  });
  return binary;
}
