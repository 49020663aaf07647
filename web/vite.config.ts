import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defaultClientConditions, defineConfig, type EnvironmentOptions, type Plugin } from "vite";
import { pageHtml } from "./page/page_html.ts";
import { leanPlot } from "./plot.config.ts";
import { buildTargets } from "./workers/browser_support.ts";

const fromRoot = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const read = (path: string) => readFileSync(fromRoot(path), "utf8");

/** Builds one classic script from the entry, and writes what `wrap` makes of it. */
function product(entry: string, fileName: string, wrap: (script: string) => string) {
  const writeWrapped: Plugin = {
    name: "write-wrapped",
    generateBundle(_, bundle) {
      for (const [name, output] of Object.entries(bundle)) {
        if (output.type !== "chunk") throw new Error(`${name} was not inlined into ${fileName}.`);
        delete bundle[name];
        this.emitFile({ type: "asset", fileName, source: wrap(output.code) });
      }
    },
  };
  return {
    consumer: "client",
    build: {
      outDir: fromRoot("dist"),
      emptyOutDir: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input: fromRoot(entry),
        output: { format: "iife", comments: false },
        plugins: [writeWrapped],
      },
    },
  } satisfies EnvironmentOptions;
}

/** A host that declares no encoding, or the wrong one, cannot garble an ASCII script. */
const asAscii = (script: string) =>
  script.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

const notices = read("build/notices.txt");

const environments = {
  element: product(
    "web/element/lack_fit.ts",
    "lackfit.js",
    (script) => `/*!\n${notices.replaceAll("*/", "* /")}*/\n${asAscii(script)}`,
  ),
  page: product("web/page/page.ts", "lackfit.html", (script) =>
    pageHtml({ script, style: read("web/page/page.css"), notices }),
  ),
};

export default defineConfig({
  root: fromRoot("web"),
  publicDir: false,
  plugins: [leanPlot],
  resolve: { conditions: ["engine-small", ...defaultClientConditions] },
  worker: { format: "iife" },
  build: { modulePreload: false, target: buildTargets },
  environments,
  builder: {
    async buildApp(builder) {
      for (const [name, environment] of Object.entries(builder.environments)) {
        if (name in environments) await builder.build(environment);
      }
    },
  },
});
