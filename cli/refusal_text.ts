import { flagOf } from "../wasm/api/option_table.ts";
import type { Options, Remedy } from "../wasm/api/options.ts";
import type { RefusalDetail } from "../wasm/api/refusal.ts";
import { flagsFor } from "../wasm/words/repeat_command.ts";
import { harmless } from "./terminal.ts";

/** "Read them as percentages: --scale percent" */
export function remedyText({ label, options }: Remedy): string {
  const removed = Object.entries(options).filter(([, value]) => value === null);
  const changes = [
    flagsFor(options as Options),
    removed.length > 0 && `leave out ${removed.map(([name]) => `--${flagOf(name)}`).join(", ")}`,
  ].filter(Boolean);
  return changes.length > 0 ? `${label}: ${changes.join("; ")}` : label;
}

/** The formula near its fault, with a caret under the place. */
function pointedAt(formula: string, position: number): string[] {
  const reach = 60;
  const characters = [...formula];
  const before = harmless(characters.slice(Math.max(0, position - reach), position).join(""));
  const after = harmless(characters.slice(position, position + reach).join(""));
  return [before + after, `${" ".repeat([...before].length)}^`];
}

/** The flags to use where only the user can supply the values, so that the core has no remedy. */
const usages: Record<string, string> = {
  "outcome-needed": "--outcome COL",
  "prob-needed": '--prob COL, or --formula "y ~ a + b"',
  "horizon-needed": "--horizon X",
  "level-order-needed": "--level LOWEST --level NEXT … --level HIGHEST",
};

export function refusalText({ code, message, formula, position, remedies }: RefusalDetail): string {
  const usage = usages[code];
  const details = [
    ...(usage && (remedies.length === 0 || code === "horizon-needed") ? [`Use ${usage}`] : []),
    ...(formula === undefined || position === undefined ? [] : pointedAt(formula, position)),
    ...remedies.map((remedy) => harmless(remedyText(remedy))),
  ];
  return `lackfit: ${harmless(message)}\n${details.map((line) => `  ${line}\n`).join("")}`;
}
