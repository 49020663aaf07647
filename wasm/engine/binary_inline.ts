// Compressed first, because base64 of the bare binary compresses badly in transit.
import base64 from "../../build/wasm/engine.wasm.gz.base64?raw";
import { bytesOf } from "./base64.ts";

/** The WebAssembly, from within the script itself, so that there is nothing to fetch. */
export function engineBinary(): Promise<BufferSource> {
  // Not a Blob: in WebKit, the worker of a page from a disk can read none.
  const unpacked = new Response(bytesOf(base64)).body?.pipeThrough(new DecompressionStream("gzip"));
  return new Response(unpacked).arrayBuffer();
}
