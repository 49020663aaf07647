import { decompress } from "fzstd";
import base64 from "../../build/wasm/engine.wasm.zst.base64?raw";
import { bytesOf } from "./base64.ts";

/** The WebAssembly for the page: a fifth smaller than with gzip, and slower to unpack. */
export async function engineBinary(): Promise<BufferSource> {
  return decompress(bytesOf(base64)) as Uint8Array<ArrayBuffer>;
}
