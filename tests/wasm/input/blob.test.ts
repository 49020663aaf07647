import { expect, test } from "vitest";
import { read, refusalOf } from "./reading.ts";

// Several pieces long, with letters of two bytes to fall across their edges.
const text = `y,name\n${"1,éééééé\n".repeat(200_000)}`;

const withStream = (stream: () => ReadableStream) => Object.assign(new Blob([text]), { stream });
const inPieces = (pull: (controller: ReadableByteStreamController) => void) =>
  withStream(() => new ReadableStream({ type: "bytes", pull }));

test("a long Blob is read whole, though its stream reuses one buffer", async () => {
  expect((await read(new Blob([text]))).text === text).toBe(true);
});

test("where a stream cannot fill a given buffer, slices do", async () => {
  expect((await read(withStream(() => new ReadableStream()))).text === text).toBe(true);
});

test("a file that fails while it is read is refused", async () => {
  const failing = inPieces((controller) => controller.error(new Error("NotReadableError")));
  expect((await refusalOf(read(failing))).code).toBe("unreadable-file");
});

test("a file that ends before its size is refused, not analysed in part", async () => {
  const short = inPieces((controller) => {
    controller.enqueue(new TextEncoder().encode("y,name\n1,a\n"));
    controller.close();
  });
  expect((await refusalOf(read(short))).code).toBe("unreadable-file");
});
