import { chmodSync } from "node:fs";
import { posix, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { compile } from "./cmake.js";
import { filesIn, reachedFrom, read, readBytes, remove, unlessDone, write } from "./files.js";
import { importTypeScript } from "./import_typescript.js";
import { notices } from "./notices.js";
import { fromRoot, run, runTool, say } from "./programs.js";
import { fetchReadStat } from "./readstat.js";

const binary = "build/wasm/engine.wasm";
const engineFiles = ["build/wasm/engine.mjs", binary];

/** Emscripten 4 names the binary's address, which a bundler takes for a file to ship. We hand it the bytes. */
function forgetAddress(glueFile) {
  const glue = read(glueFile);
  const without = glue
    .replace(/new URL\((["']engine\.wasm["']), ?import\.meta\.url\)\.href/, "$1")
    .replaceAll("import.meta.url", '""');
  if (without !== glue) write(glueFile, without);
}

/** The binary as text, which the module and the page hold inside them. */
function packEngine() {
  const [gzip, xz] = [`${binary}.gz.base64`, `${binary}.xz.base64`];
  const files = [binary, "scripts/build_parts.js", "wasm/engine/streams.ts"];
  return unlessDone("pack-engine", { files, outputs: [gzip, xz] }, async () => {
    write(gzip, gzipSync(readBytes(binary), { level: 9 }).toString("base64"));
    const { splitStreams } = await importTypeScript("wasm/engine/streams.ts");
    write(`${binary}.split`, splitStreams(readBytes(binary)));
    const tuning = "--lzma2=dict=4MiB,nice=273,lc=2,pb=0";
    await run("xz", ["-f", "--check=crc32", "--threads=1", tuning, `${binary}.split`]);
    write(xz, readBytes(`${binary}.split.xz`).toString("base64"));
  });
}

/** Compiles the core to WebAssembly, unless LACKFIT_ENGINE names a folder that holds it. */
async function engine() {
  const prebuilt = process.env.LACKFIT_ENGINE;
  if (prebuilt) {
    for (const file of engineFiles) write(file, readBytes(resolve(prebuilt, posix.basename(file))));
  } else {
    await fetchReadStat();
    await compile("wasm", ["engine"]);
  }
  forgetAddress("build/wasm/engine.mjs");
  await packEngine();
}

function bundle(name, config, outputs, finish = () => {}) {
  write("build/notices.txt", notices());
  const sources = filesIn(["wasm", "web", "cli", "scripts"]);
  const files = [...sources, ...engineFiles, "package.json", "package-lock.json"];
  return unlessDone(name, { files, settings: read("build/notices.txt"), outputs }, async () => {
    say(`bundling ${outputs.join(", ")}`);
    await runTool("vite", ["build", "--config", config, "--logLevel", "warn"]);
    await finish();
  });
}

/** Declarations of the public API alone, naming each other as any TypeScript resolves them. */
async function shipTypes() {
  await runTool("tsc", ["--project", "wasm/tsconfig.types.json"]);
  const declarations = (name) =>
    read(`build/types/wasm/${name === "index" ? "" : "api/"}${name}.d.ts`).replaceAll(
      '"./api/',
      '"./',
    );
  const importedBy = (name) =>
    Array.from(declarations(name).matchAll(/"\.\/(\w+)\.ts"/g), ([, imported]) => imported);
  for (const name of reachedFrom(["index"], importedBy)) {
    write(`dist/api/${name}.d.ts`, declarations(name).replaceAll('.ts"', '.js"'));
  }
}

function node() {
  const outputs = ["dist/cli/lackfit.cjs", "dist/api/index.js", "dist/NOTICES.txt"];
  return bundle("node", "cli/vite.config.ts", outputs, async () => {
    write("dist/cli/engine.wasm", readBytes(binary));
    write("dist/NOTICES.txt", read("build/notices.txt"));
    chmodSync(fromRoot("dist/cli/lackfit.cjs"), 0o755);
    remove("build/types");
    await shipTypes();
  });
}

const web = () => bundle("web", "web/vite.config.ts", ["dist/lackfit.html", "dist/lackfit.js"]);

function clients() {
  for (const file of filesIn(["clients"], /\.(py|R)$/)) write(`dist/${file}`, readBytes(file));
}

export const buildParts = { engine, node, web, clients };

export async function buildAll() {
  for (const part of Object.values(buildParts)) await part();
}
