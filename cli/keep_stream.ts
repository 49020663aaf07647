import { createReadStream, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onFile, refuseFile } from "./file_error.ts";
import type { TableFile } from "./table_file.ts";

const mostInMemory = 32 << 20;
const mostGigabytes = 4;

/** A file with no name, which nobody else can open and which goes when the process does. */
function openSpool(): number {
  const folder = mkdtempSync(join(tmpdir(), "lackfit-"));
  const descriptor = openSync(join(folder, "input"), "w+", 0o600);
  rmSync(folder, { recursive: true });
  return descriptor;
}

/** A pipe can be read only once, and a table may need several passes. */
export async function keepStream(path: string, from: number): Promise<TableFile> {
  const pieces: Buffer[] = [];
  let size = 0;
  let descriptor: number | undefined;
  for await (const piece of from === 0 ? process.stdin : createReadStream("", { fd: from })) {
    pieces.push(piece);
    size += piece.length;
    if (size <= mostInMemory) continue;
    if (size > mostGigabytes * 1e9) {
      refuseFile("read", path, `a pipe may bring ${mostGigabytes} GB, so save it as a file first`);
    }
    await onFile("write", tmpdir(), () => {
      descriptor ??= openSpool();
      for (const held of pieces.splice(0)) writeFileSync(descriptor, held);
    });
  }
  return descriptor === undefined ? Buffer.concat(pieces) : { path, descriptor, size };
}
