import { fromRoot } from "./programs.js";

/** A module of the project's TypeScript, which Node 20 cannot import by itself. */
export async function importTypeScript(path) {
  // Vite may not be installed yet when the scripts are loaded.
  const { runnerImport } = await import("vite");
  return (await runnerImport(fromRoot(path), { logLevel: "silent" })).module;
}
