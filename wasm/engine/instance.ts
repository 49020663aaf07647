import { engineBinary } from "#engine-binary";
import createModule from "../../build/wasm/engine.mjs";
import { valueIn } from "../api/refusal.ts";
import type { Native } from "./native.ts";

let compiled: Promise<WebAssembly.Module> | undefined;

/** A new instance with its own memory. The code is compiled once. */
export async function instantiate(): Promise<Native> {
  compiled ??= engineBinary().then((bytes) => WebAssembly.compile(bytes));
  const code = await compiled;
  return new Promise((resolve, reject) => {
    createModule({
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(code, imports).then(receive).catch(reject);
        return {};
      },
      // What Emscripten would print, it also throws.
      printErr() {},
    }).then((native) => resolve(native as Native), reject);
  });
}

/** The value that a native function answered with; a refusal is thrown. */
export const unwrap = <T>(json: string) => valueIn<T>(JSON.parse(json));

/** Copies bytes to where `openTable` and `feed` read them, and returns their length. */
export function putChunk(native: Native, chunk: Uint8Array): number {
  // Addresses above 2 GB may arrive signed, and taking one may replace HEAPU8.
  const address = native.chunkAddress(chunk.length) >>> 0;
  native.HEAPU8.set(chunk, address);
  return chunk.length;
}
