// npm run format runs this: it writes the reference's tables of options from the option table.
import { read, write } from "./files.js";
import { importTypeScript } from "./import_typescript.js";
import { fromRoot } from "./programs.js";

const page = "docs/reference.md";

function tableOf(title, specs, flagOf) {
  const rows = Object.entries(specs).map(([name, spec]) => {
    const flag = `\`${[`--${flagOf(name)}`, spec.placeholder].join(" ").trim()}\`${spec.repeatable ? " …" : ""}`;
    const choices = spec.type === "choice" ? ` One of \`${spec.choices.join("`, `")}\`.` : "";
    return `| ${flag} | ${spec.help}${choices} | ${spec.default ?? ""} |`;
  });
  return [`| ${title} | Meaning | Default |`, "|---|---|---|", ...rows].join("\n");
}

/** The reference as it should be. */
export async function freshReference() {
  const { optionSections, simulationOptionTable, flagOf } = await importTypeScript(
    "wasm/api/option_table.ts",
  );
  const regions = {
    options: optionSections,
    "simulation options": { Option: simulationOptionTable },
  };
  return read(page).replace(
    /(?<=<!-- ([a-z ]*options) -->)[\s\S]*?(?=<!-- end -->)/g,
    (_, name) => {
      const tables = Object.entries(regions[name]).map(([title, specs]) =>
        tableOf(title, specs, flagOf),
      );
      return `\n\n${tables.join("\n\n")}\n\n`;
    },
  );
}

if (process.argv[1] === fromRoot("scripts/reference.js")) write(page, await freshReference());
