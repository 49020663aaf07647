import fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";

type Pieces = Iterable<string> | AsyncIterable<string>;

const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

async function pour(pieces: Pieces, descriptor: number) {
  for await (const piece of pieces) {
    fs.writeFileSync(descriptor, piece);
    // A signal is heard only between turns of the event loop.
    await setImmediate();
  }
}

/** Writes beside the file and then renames, so that a failure or an interruption leaves the old one. */
export async function writeWhole(path: string, pieces: Pieces) {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  // A pipe or a device holds nothing to lose, and must not be replaced.
  if (old && !old.isFile()) return pour(pieces, fs.openSync(path, "w"));
  if (old) fs.accessSync(path, fs.constants.W_OK);
  const target = old ? fs.realpathSync(path) : path;
  const draft = join(dirname(target), `.${basename(target).slice(0, 60)}.${process.pid}.part`);
  const descriptor = fs.openSync(draft, "wx", old?.mode);
  const abandon = (signal: NodeJS.Signals) => {
    fs.rmSync(draft, { force: true });
    process.kill(process.pid, signal);
  };
  for (const signal of signals) process.once(signal, abandon);
  try {
    await pour(pieces, descriptor);
    fs.fsyncSync(descriptor);
    fs.renameSync(draft, target);
  } finally {
    fs.closeSync(descriptor);
    fs.rmSync(draft, { force: true });
    for (const signal of signals) process.off(signal, abandon);
  }
}
