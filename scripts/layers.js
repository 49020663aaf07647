import { posix } from "node:path";
import { filesIn, read } from "./files.js";

/** Each may import only from itself and from those before it. */
const layers = ["core", "wasm", "web", "cli"];

function foldersImportedBy(file, text) {
  const paths = /\.[ch]pp$/.test(file)
    ? Array.from(text.matchAll(/^#include "(.+)"/gm), ([, name]) => `core/${name}`)
    : Array.from(text.matchAll(/(?:from |import\(?\s?)"(\.[^"]+)"/g), ([, name]) =>
        posix.join(posix.dirname(file), name),
      );
  return paths.map(posix.dirname).filter((folder) => layers.includes(folder.split("/")[0]));
}

/** Imports that run up the layers, and circles among folders. `sources` is [path, text] pairs. */
export function layerFaults(sources) {
  const rank = (path) => layers.indexOf(path.split("/")[0]);
  const faults = [];
  const uses = new Map();
  for (const [file, text] of sources) {
    const own = posix.dirname(file);
    for (const folder of foldersImportedBy(file, text).filter((other) => other !== own)) {
      if (rank(folder) > rank(own))
        faults.push(`${file} imports from ${folder}, which lies above it`);
      else uses.set(own, new Set(uses.get(own)).add(folder));
    }
  }
  const cleared = new Set();
  const visit = (folder, path) => {
    if (path.includes(folder))
      faults.push(`A circle: ${[...path.slice(path.indexOf(folder)), folder].join(" → ")}`);
    else if (!cleared.has(folder))
      for (const next of uses.get(folder) ?? []) visit(next, [...path, folder]);
    cleared.add(folder);
  };
  for (const folder of uses.keys()) visit(folder, []);
  return faults;
}

export const projectSources = () =>
  filesIn(layers, /\.(ts|[ch]pp)$/).map((file) => [file, read(file)]);
