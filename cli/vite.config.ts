import { fileURLToPath } from "node:url";
import { defaultServerConditions, defineConfig, type EnvironmentOptions } from "vite";

const fromRoot = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const banner = "/*! lackfit, MIT licence. Third-party notices: lackfit/dist/NOTICES.txt */";

const environments = {
  /** A module with the engine inside it and no imports, for Node and bundlers alike. */
  api: {
    consumer: "client",
    build: {
      outDir: fromRoot("dist/api"),
      lib: { entry: fromRoot("wasm/index.ts"), formats: ["es"], fileName: "index" },
      minify: false,
      rolldownOptions: { output: { postBanner: banner, chunkFileNames: "[name].js" } },
    },
  },
  /** CommonJS, which Node starts sooner than a module. What few runs need is in other files. */
  cli: {
    consumer: "server",
    resolve: { noExternal: true, conditions: ["engine-file", ...defaultServerConditions] },
    build: {
      outDir: fromRoot("dist/cli"),
      ssr: true,
      target: "node20",
      rolldownOptions: {
        input: { lackfit: fromRoot("cli/main.ts"), worker: fromRoot("cli/worker.ts") },
        output: {
          format: "cjs",
          postBanner: banner,
          entryFileNames: "[name].cjs",
          chunkFileNames: "[name].cjs",
          dynamicImportInCjs: false,
        },
      },
    },
  },
} satisfies Record<string, EnvironmentOptions>;

export default defineConfig({
  root: fromRoot(""),
  publicDir: false,
  build: { emptyOutDir: true, reportCompressedSize: false },
  environments,
  builder: {
    async buildApp(builder) {
      for (const name of Object.keys(environments)) {
        const environment = builder.environments[name];
        if (environment) await builder.build(environment);
      }
    },
  },
});
