// npm test [-- lint core fuzz node browser package tidy]
import { posix } from "node:path";
import { buildAll } from "./build_parts.js";
import { compile, jobs } from "./cmake.js";
import { exists, filesIn, remove, write } from "./files.js";
import { main, run, runParts, runTool, say, showFailure } from "./programs.js";
import { setUp } from "./set_up.js";
import { tidy } from "./tidy.js";

async function lint() {
  const sources = filesIn(["core", "wasm", "tests"], /\.[ch]pp$/);
  await run("clang-format", ["--dry-run", "--Werror", ...sources]);
  await runTool("biome", ["check", "--error-on-warnings"]);
  await runTool("tsc", []);
}

async function core() {
  await compile("sanitized", ["core_tests"]);
  const shards = Array.from({ length: jobs }, (_, index) =>
    run("build/sanitized/tests/core_tests", ["--gtest_brief=1"], {
      env: { GTEST_TOTAL_SHARDS: jobs, GTEST_SHARD_INDEX: index },
    }),
  );
  await Promise.all(shards);
}

/** A short, fixed run of each target in tests/fuzz, from the corpus of the same name. */
async function fuzz() {
  const targets = filesIn(["tests/fuzz"], /\.cpp$/).map((file) => posix.parse(file).name);
  await compile("sanitized", targets);
  for (const target of targets) {
    const found = `build/fuzz/${target}`;
    remove(found);
    write(`${found}/empty`, "");
    const seeds = [`tests/fuzz/corpus/${target}`].filter(exists);
    const words = [`tests/fuzz/${target}.dict`].filter(exists).map((file) => `-dict=${file}`);
    const flags = ["-seed=1", "-runs=10000", "-max_len=1024", `-artifact_prefix=${found}-`];
    await run(`build/sanitized/tests/${target}`, [...flags, ...words, found, ...seeds], {
      quiet: true,
    });
    say(`${target} found nothing`);
  }
}

let built;
const onBuild = (tool, args) => async () => {
  built ??= buildAll();
  await built;
  await runTool(tool, args);
};

const parts = {
  lint,
  core,
  fuzz,
  node: onBuild("vitest", ["run", "--project", "node"]),
  browser: onBuild("playwright", ["test", "--config", "tests/browser/playwright.config.ts"]),
  package: onBuild("vitest", ["run", "--project", "package"]),
  tidy,
};

const results = [];

/** A part that fails does not keep the later ones from running. */
async function record(part, name) {
  say(`testing ${name}`);
  const start = performance.now();
  const passed = await part().then(() => true, showFailure);
  results.push({ name, passed, seconds: (performance.now() - start) / 1000 });
}

await main(async () => {
  await setUp("test");
  await runParts(parts, process.argv.slice(2), record);
  for (const { name, passed, seconds } of results) {
    console.log(`${passed ? "ok    " : "FAILED"} ${name.padEnd(8)} ${seconds.toFixed(0)} s`);
  }
  const failed = results.filter(({ passed }) => !passed).length;
  console.log(`parts: ${results.length - failed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
});
