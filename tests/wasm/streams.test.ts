import fc from "fast-check";
import { expect, test } from "vitest";
import { joinStreams, splitStreams } from "../../wasm/engine/streams.ts";

test("any bytes come back from their streams, even if they end inside a number", () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0x10, 0x20, 0x28, 0x41, 0x80));
  const comesBack = (bytes: number[]) => {
    const split = splitStreams(Uint8Array.from(bytes));
    expect([...joinStreams(split.slice().buffer)]).toEqual(bytes);
  };
  fc.assert(fc.property(fc.array(byte), comesBack), { seed: 1, numRuns: 2000 });
});
