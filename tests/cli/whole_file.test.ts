import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeWhole } from "../../cli/whole_file.ts";
import { scratchFolder } from "../wasm/support/paths.ts";

const folder = scratchFolder();

test("a write that fails midway leaves the old file, and nothing beside it", async () => {
  const path = join(folder, "rows.csv");
  writeFileSync(path, "old");
  function* failing() {
    yield "new";
    throw new Error("The disk is full.");
  }
  await expect(writeWhole(path, failing())).rejects.toThrow("full");
  expect([readFileSync(path, "utf8"), readdirSync(folder)]).toEqual(["old", ["rows.csv"]]);
  await writeWhole(path, ["ne", "w"]);
  expect([readFileSync(path, "utf8"), readdirSync(folder)]).toEqual(["new", ["rows.csv"]]);
});
