import { XzReadableStream } from "xz-decompress";
import base64 from "../../build/wasm/engine.wasm.xz.base64?raw";
import { bytesOf } from "./base64.ts";
import { joinStreams } from "./streams.ts";

/** The WebAssembly for the page: a third smaller than with gzip, and slower to unpack. */
export async function engineBinary(): Promise<BufferSource> {
  const packed = new ReadableStream<Uint8Array>({
    start(controller) {
      controller.enqueue(bytesOf(base64));
      controller.close();
    },
  });
  return joinStreams(await new Response(new XzReadableStream(packed)).arrayBuffer());
}
