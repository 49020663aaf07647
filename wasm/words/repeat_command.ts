import { flagOf, optionNames, optionPairs, optionTable } from "../api/option_table.ts";
import type { Options } from "../api/options.ts";
import type { Report } from "../api/report.ts";

/** One word for a POSIX shell. */
export function shellQuoted(word: string): string {
  if (/^[\p{L}\p{N}_@%+:,./-]+$/u.test(word)) return word;
  if (!/\p{Cc}/u.test(word)) return `'${word.replaceAll("'", "'\\''")}'`;
  const byte = (code: number) => `\\${code.toString(8).padStart(3, "0")}`;
  const escaped = word.replace(/[\p{Cc}'\\]/gu, (character) =>
    Array.from(new TextEncoder().encode(character), byte).join(""),
  );
  return `$'${escaped}'`;
}

/** Options as the command line takes them: `--scale percent --event 'not cured'`. */
export function flagsFor(options: Options): string {
  const switches = optionNames.filter((name) => optionTable[name].type === "switch").map(flagOf);
  return optionPairs(options)
    .flatMap(([flag, text]) => {
      if (switches.includes(flag)) return text === "true" ? `--${flag}` : [];
      return `--${flag}${text.startsWith("-") ? "=" : " "}${shellQuoted(text)}`;
    })
    .join(" ");
}

/** The command that gives this report again. It spells out guessed columns, but no default. */
export function repeatCommand({ settings, source }: Report, fileName = "data.csv"): string {
  const options: Options = { ...settings };
  const guessed = settings.formula ? [] : ["outcome", "prob"];
  for (const name of settings.defaulted) if (!guessed.includes(name)) delete options[name];
  if (settings.automaticGroups) options.groups = "auto";
  const path = /^-.|^(simulate|pool|size)$/.test(fileName) ? `./${fileName}` : fileName;
  return ["lackfit", source && shellQuoted(path), flagsFor(options)].filter(Boolean).join(" ");
}
