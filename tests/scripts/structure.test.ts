import { expect, test } from "vitest";
import { read } from "../../scripts/files.js";
import { layerFaults, projectSources } from "../../scripts/layers.js";
import { freshReference } from "../../scripts/reference.js";

test("every import runs down, and no folders form a circle", () => {
  expect(layerFaults(projectSources())).toEqual([]);
});

test("an import that runs up, and a circle, are found", () => {
  const faults = layerFaults([
    ["wasm/a/x.ts", 'import { y } from "../../web/b/y.ts";'],
    ["core/a/x.cpp", '#include "b/y.hpp"'],
    ["core/b/y.hpp", '#include "a/x.hpp"'],
  ]);
  expect(faults).toEqual([
    "wasm/a/x.ts imports from web/b, which lies above it",
    "A circle: core/a → core/b → core/a",
  ]);
});

test("the reference's options are those of the table: npm run format writes them", async () => {
  expect(read("docs/reference.md")).toBe(await freshReference());
});
