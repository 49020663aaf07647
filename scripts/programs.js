import { spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url)).replace(/[\\/]$/, "");
export const fromRoot = (...parts) => join(root, ...parts);

/** A failure whose message says it all, so that no stack trace is shown. */
export class Failure extends Error {}

/** The first of these programs that is on the PATH. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const endings = process.platform === "win32" ? [".exe", ".bat", ".cmd"] : [""];
  return names
    .flatMap((name) => endings.map((ending) => name + ending))
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
}

/** What the program prints, or undefined if it fails or is not there. */
export function outputOf(program, args, options = {}) {
  const { status, stdout } = spawnSync(program, args, { cwd: root, encoding: "utf8", ...options });
  return status === 0 ? stdout.trim() : undefined;
}

const isPreparing = process.env.npm_lifecycle_event === "prepare";

/** Runs a program from the project's root. A quiet one's output is shown only if it fails. */
export function run(program, args, { env = {}, quiet = false, cwd = root } = {}) {
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, ...env },
    // `npm pack` prints its result on standard output, which a build must leave to it.
    stdio: quiet ? ["ignore", "pipe", "pipe"] : ["inherit", isPreparing ? 2 : 1, 2],
  });
  const output = [];
  child.stdout?.on("data", (piece) => output.push(piece));
  child.stderr?.on("data", (piece) => output.push(piece));
  return new Promise((resolve, reject) => {
    const fail = (why) => {
      const command = [program, ...args].join(" ").slice(0, 200);
      reject(new Failure(`${Buffer.concat(output)}Failed (${why}): ${command}`));
    };
    child.on("error", (error) => fail(error.code));
    child.on("close", (status, signal) => (status === 0 ? resolve() : fail(signal ?? status)));
  });
}

/** Runs a tool that npm installed. */
export const runTool = (name, args, options) =>
  run(fromRoot("node_modules/.bin", name), args, options);

export const say = (message) => console.error(`lackfit: ${message}`);

export const showFailure = (error) =>
  console.error(error instanceof Failure ? error.message : error);

/** Runs a script's work, and ends with status 1 if it fails. */
export async function main(work) {
  try {
    await work();
  } catch (error) {
    showFailure(error);
    process.exit(1);
  }
}

/** Runs the parts that are named, in the order of `parts`; or all of them. */
export async function runParts(parts, names, runOne = (part) => part()) {
  const unknown = names.find((name) => !Object.hasOwn(parts, name));
  if (unknown) {
    throw new Failure(
      `There is no part "${unknown}". Choose from: ${Object.keys(parts).join(" ")}`,
    );
  }
  for (const [name, part] of Object.entries(parts)) {
    if (names.length === 0 || names.includes(name)) await runOne(part, name);
  }
}
