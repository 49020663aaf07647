import { optionPairs } from "../../wasm/api/option_table.ts";
import type { Options } from "../../wasm/api/options.ts";
import { linkedAttributes } from "../element/attributes.ts";

const version = "1";

/** The settings go after the #, which a browser sends to no server. */
export function settingsLink(
  page: string,
  options: Options,
  display: Record<string, string>,
): string {
  const pairs = [["v", version], ...Object.entries(display), ...optionPairs(options)];
  return `${page.replace(/[?#].*/, "")}#${new URLSearchParams(pairs)}`;
}

/** The attributes that a link sets; none, and the reason, if any part of it is not understood. */
export function readLink(link: URL): { attributes: Map<string, string>; fault?: string } {
  const parameters = new URLSearchParams(link.hash.slice(1));
  const attributes = new Map<string, string>();
  const refused = (why: string) => ({
    attributes,
    fault: `The settings in this link were not used: ${why}`,
  });
  if (!link.hash.includes("=")) return { attributes };
  if ((parameters.get("v") ?? version) !== version) {
    return refused("it was made by a later version of lackfit. Use that version's page.");
  }
  parameters.delete("v");
  const names = [...new Set(parameters.keys())];
  const unknown = names.find((name) => !linkedAttributes.includes(name));
  if (unknown !== undefined) return refused(`there is no setting “${unknown.slice(0, 60)}”.`);
  for (const name of names) {
    const values = parameters.getAll(name);
    attributes.set(name, values.length > 1 ? JSON.stringify(values) : values.join(""));
  }
  return { attributes };
}
