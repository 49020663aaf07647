import { readdirSync } from "node:fs";
import { filesIn, reachedFrom, read } from "./files.js";
import { fromRoot } from "./programs.js";

/** The npm packages that the shipped source imports, with all that they depend on. */
function bundledPackages() {
  const { packages } = JSON.parse(read("package-lock.json"));
  const imported = filesIn(["wasm", "web", "cli"], /(?<!\.config|\.d)\.ts$/)
    .flatMap((file) => [...read(file).matchAll(/(?:from |import\()"((?:@[\w.-]+\/)?[\w.-]+)["/]/g)])
    .map(([, name]) => `node_modules/${name}`)
    .filter((folder) => folder in packages);
  const dependencies = (folder) =>
    Object.keys(packages[folder].dependencies ?? {})
      .filter((name) => !name.startsWith("@types/"))
      .map((name) => `node_modules/${name}`)
      .map((top) => (`${folder}/${top}` in packages ? `${folder}/${top}` : top));
  return reachedFrom(imported, dependencies).sort();
}

function licenceOf(folder) {
  const { name, license, author } = JSON.parse(read(`${folder}/package.json`));
  const file = readdirSync(fromRoot(folder)).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file
    ? read(`${folder}/${file}`).replaceAll("\r", "").trim()
    : `Under the ${license} licence, by ${author?.name ?? author ?? "its authors"}.`;
  return { name, text };
}

/** Our licence, then those of the C++ libraries and npm packages in the built files. */
export function notices() {
  const namesByText = new Map();
  for (const { name, text } of bundledPackages().map(licenceOf)) {
    namesByText.set(text, new Set(namesByText.get(text)).add(name));
  }
  const sections = [
    `lackfit\n\n${read("LICENSE")}\nIt includes the work of others, under the terms that follow.`,
    ...filesIn(["scripts/licences"]).map((file) => read(file).trim()),
    ...[...namesByText].map(([text, names]) => `${[...names].join(", ")}\n\n${text}`),
  ];
  return `${sections.join(`\n\n${"-".repeat(80)}\n`)}\n`;
}
