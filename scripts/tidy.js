import { posix } from "node:path";
import { configure, jobs } from "./cmake.js";
import { exists, filesIn, reachedFrom, read, unlessDone, write } from "./files.js";
import { Failure, outputOf, run, say } from "./programs.js";
import { fetchReadStat, pinned } from "./readstat.js";

function includedBy(file) {
  const folders = [posix.dirname(file), "core", "tests/core"];
  return [...read(file).matchAll(/^#include "(.+)"/gm)].flatMap(
    ([, name]) => folders.map((folder) => posix.join(folder, name)).find(exists) ?? [],
  );
}

/** Emscripten's own flags, which its compiler adds unseen, are spelt out for the bindings. */
function flagsFor([file]) {
  const common = ["-std=c++20", "-Wall", "-Wextra", "-Wno-missing-field-initializers"];
  const folders = [posix.dirname(file), "core", "tests/core"].map((folder) => `-I${folder}`);
  if (!file.startsWith("wasm/")) {
    const [{ command }] = JSON.parse(read("build/sanitized/compile_commands.json"));
    const libraries = command.match(/-isystem \S+|-D\S+/g).flatMap((flag) => flag.split(" "));
    return [...common, ...folders, ...libraries, '-DTEST_DATA=""'];
  }
  const emscripten = outputOf("em++", ["--cflags"]).split(/\s+/);
  const own = ["-isystem", "build/sanitized/include", "-msimd128", "-fwasm-exceptions"];
  return [...common, ...folders, ...emscripten, ...own, "-isystem", `${pinned.folder}/src`];
}

/** What CMake compiles as one unit is checked as one. */
function units() {
  const byName = new Map();
  for (const file of filesIn(["core", "wasm", "tests"], /\.cpp$/)) {
    const name = /^(tests\/)?core\//.test(file) ? posix.dirname(file) : file.slice(0, -4);
    byName.set(name, [...(byName.get(name) ?? []), file]);
  }
  return [...byName];
}

/**
 * The files are copied into one and not included, as some checks see only the main file. A macro
 * between them lets each include what another did.
 */
async function tidyUnit(name, files) {
  const joined = `build/tidy/${name}.cpp`;
  const texts = files.map((file) => `${read(file)}#undef LACKFIT_NEXT_FILE\n`);
  write(joined, texts.join(""));
  const places = texts.flatMap((text, at) =>
    text.match(/\n/g).map((_, line) => `${files[at]}:${line + 1}`),
  );
  const args = ["--quiet", joined, "--", ...flagsFor(files)];
  await run("clang-tidy", args, { quiet: true }).catch(({ message }) => {
    const place = new RegExp(`\\S*${joined}:(\\d+)`, "g");
    throw new Failure(message.replace(place, (_, line) => places[line - 1]));
  });
}

/** Runs clang-tidy on each unit that has changed, or whose headers have, since it last passed. */
export async function tidy() {
  await configure("sanitized");
  await fetchReadStat();
  const version = outputOf("clang-tidy", ["--version"]).match(/version \S+/)?.[0];
  const queue = units();
  const faulty = [];

  async function work() {
    while (queue.length > 0) {
      const [name, sources] = queue.shift();
      const files = [".clang-tidy", "scripts/tidy.js", ...reachedFrom(sources, includedBy)];
      await unlessDone(`tidy/${name}`, { files, settings: version }, () => {
        say(`clang-tidy ${name}`);
        return tidyUnit(name, sources);
      }).catch((error) => {
        console.error(error.message);
        faulty.push(name);
      });
    }
  }

  await Promise.all(Array.from({ length: jobs }, work));
  if (faulty.length > 0) throw new Failure(`clang-tidy found faults in ${faulty.join(", ")}`);
}
