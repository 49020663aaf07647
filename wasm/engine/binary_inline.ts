// Compressed first, because base64 of the bare binary compresses badly in transit.
import base64 from "../../build/wasm/engine.wasm.gz.base64?raw";

/** The WebAssembly, from within the script itself, so that there is nothing to fetch. */
export function engineBinary(): Promise<BufferSource> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  // Not a Blob: in WebKit, the worker of a page from a disk can read none.
  const unpacked = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
  return new Response(unpacked).arrayBuffer();
}
