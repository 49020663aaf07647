import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const fromRoot = (path: string) =>
  fileURLToPath(new URL(`../../../${path}`, import.meta.url));
export const dataText = (name: string) => readFileSync(fromRoot(`tests/data/${name}`), "utf8");

export const dataBytes = (name: string) => readFileSync(fromRoot(`tests/data/${name}`));

/** An empty folder, removed after the file's tests. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "lackfit-test-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The code in each of a Markdown page's blocks in this language. */
export function codeBlocks(page: string, language: string): string[] {
  const blocks = readFileSync(fromRoot(page), "utf8").matchAll(/^```(\w*)\n(.*?)^```/gms);
  return [...blocks].filter((block) => block[1] === language).map((block) => block[2]);
}
