import { availableParallelism } from "node:os";
import { delimiter } from "node:path";
import { unlessDone } from "./files.js";
import { findProgram, root, run } from "./programs.js";

export const jobs = Number(process.env.LACKFIT_JOBS ?? availableParallelism());

const ccache = findProgram("ccache");

const env = {
  // Debian's Emscripten looks for its own npm packages here.
  NODE_PATH: [process.env.NODE_PATH, "/usr/share/nodejs"].filter(Boolean).join(delimiter),
  // Relative paths let one clone use what another has compiled.
  ...(ccache && { EM_COMPILER_WRAPPER: ccache, CCACHE_BASEDIR: root, CCACHE_NOHASHDIR: "1" }),
};

const release = "-DCMAKE_BUILD_TYPE=Release";
const clang = ["-DCMAKE_CXX_COMPILER=clang++", `-DCMAKE_CXX_COMPILER_LAUNCHER=${ccache ?? ""}`];

/** How each tree under build/ is configured. */
const trees = {
  wasm: ["emcmake", "cmake", release],
  sanitized: ["cmake", ...clang, "-DLACKFIT_SANITIZE=ON", "-DLACKFIT_FUZZ=ON"],
  native: ["cmake", ...clang, release],
};

export function configure(tree) {
  const [program, ...args] = [...trees[tree], "-GNinja", "-S.", `-Bbuild/${tree}`];
  const made = { files: [], settings: args.join(), outputs: [`build/${tree}/build.ninja`] };
  return unlessDone(`configure-${tree}`, made, () => run(program, args, { env, quiet: true }));
}

export async function compile(tree, targets) {
  await configure(tree);
  await run("ninja", ["-C", `build/${tree}`, `-j${jobs}`, ...targets], { env });
}
