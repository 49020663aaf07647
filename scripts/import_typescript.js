import { fromRoot } from "./programs.js";

/** A module of the project's TypeScript, which Node 20 cannot import by itself. */
export async function importTypeScript(path) {
  // Vite may not be installed yet when the scripts are loaded. Its `runnerImport` would set
  // NODE_ENV, and so turn the bundles that follow into development builds.
  const { build } = await import("vite");
  const [{ output }] = await build({
    configFile: false,
    logLevel: "silent",
    build: { lib: { entry: fromRoot(path), formats: ["es"] }, write: false },
  });
  return import(`data:text/javascript,${encodeURIComponent(output[0].code)}`);
}
