import { posix } from "node:path";
import { compile, jobs } from "./cmake.js";
import { exists, filesIn, reachedFrom, read, unlessDone } from "./files.js";
import { Failure, outputOf, root, run, say } from "./programs.js";
import { fetchReadStat, pinned } from "./readstat.js";

function includedBy(file) {
  const folders = [posix.dirname(file), "core", "tests/core"];
  return [...read(file).matchAll(/^#include "(.+)"/gm)].flatMap(
    ([, name]) => folders.map((folder) => posix.join(folder, name)).find(exists) ?? [],
  );
}

/** Emscripten's own flags, which its compiler adds unseen, are spelt out for the bindings. */
function flagsFor(file) {
  const common = ["-std=c++20", "-Wall", "-Wextra", "-Wno-missing-field-initializers", "-Icore"];
  if (!file.startsWith("wasm/")) return ["-p", "build/sanitized"];
  const emscripten = outputOf("em++", ["--cflags"]).split(/\s+/);
  const own = ["-isystem", "build/sanitized/include", "-msimd128", "-fwasm-exceptions"];
  return ["--", ...common, ...emscripten, ...own, "-isystem", `${pinned.folder}/src`];
}

/** Runs clang-tidy on each C++ file that has changed, or whose headers have, since it last passed. */
export async function tidy() {
  // It reads the precompiled headers that this leaves.
  await compile("sanitized", ["core_tests"]);
  await fetchReadStat();
  const version = outputOf("clang-tidy", ["--version"]).match(/version \S+/)?.[0];
  const commands = JSON.parse(read("build/sanitized/compile_commands.json").replaceAll(root, "."));
  const queue = filesIn(["core", "wasm", "tests"], /\.cpp$/);
  const faulty = [];

  async function work() {
    for (let file = queue.shift(); file; file = queue.shift()) {
      const files = [".clang-tidy", ...reachedFrom([file], includedBy)];
      const settings = `${version} ${commands.find((one) => one.file === `./${file}`)?.command}`;
      await unlessDone(`tidy/${file}`, { files, settings }, () => {
        say(`clang-tidy ${file}`);
        return run("clang-tidy", ["--quiet", file, ...flagsFor(file)], { quiet: true });
      }).catch((error) => {
        console.error(error.message);
        faulty.push(file);
      });
    }
  }

  await Promise.all(Array.from({ length: jobs }, work));
  if (faulty.length > 0) throw new Failure(`clang-tidy found faults in ${faulty.join(", ")}`);
}
