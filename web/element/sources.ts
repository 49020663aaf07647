import { refuse } from "../../wasm/api/refusal.ts";
import { type Example, exampleFile } from "../examples/examples.ts";

/** Where a table comes from. */
export interface TableSource {
  /** As a file, in the command that repeats the analysis. */
  name: string;
  /** For the heading, where the name would not do. */
  title?: string;
  from: "reader" | "host";
  example?: Example;
  /** How many other files came with it. */
  ignored?: number;
  read(signal: AbortSignal): Promise<Blob>;
}

export function fileSource(file: File): TableSource {
  return { name: file.name, from: "reader", read: async () => file };
}

function textSource(text: string, title: string, from: TableSource["from"]): TableSource {
  return { name: "data.csv", title, from, read: async () => new Blob([text]) };
}

export const pastedSource = (text: string) => textSource(text, "Pasted table", "reader");

export function exampleSource(example: Example, from: TableSource["from"]): TableSource {
  return {
    name: `${example.name}.csv`,
    title: `Sample: ${example.title}`,
    from,
    example,
    read: () => exampleFile(example),
  };
}

/** The text of a script element, without the blank first line and the indent of its HTML. */
export function inlineSource(text: string): TableSource {
  const lines = text
    .replace(/^[ \t]*\n/, "")
    .replace(/\n[ \t]*$/, "\n")
    .split("\n");
  // The lesser of two, since a first heading may be empty and so look indented by a tab.
  const indents = [lines[0], lines.findLast(Boolean)].map(
    (line) => line?.match(/^[ \t]*/)?.[0] ?? "",
  );
  const indent = indents.reduce((one, other) => (other.length < one.length ? other : one));
  const isIndented = lines.every((line) => line === "" || line.startsWith(indent));
  const table = lines.map((line) => line.slice(isIndented ? indent.length : 0)).join("\n");
  return textSource(table, "The table on this page", "host");
}

/** A relative address starts from `base`, or else from the page. */
export function linkedSource(address: string, base?: string, what = "table"): TableSource {
  const fail = (why: string) =>
    refuse(
      "unreachable-source",
      `The ${what} at “${address.slice(0, 200)}” could not be loaded: ${why}`,
    );
  const blocked = () =>
    fail(
      "the request failed or was blocked. The page must come from a web server whose policy allows " +
        `the request, and a ${what} on another site must be served with CORS.`,
    );
  const path = /^(data|blob):/i.test(address) ? "" : address.replace(/[?#].*/, "");
  return {
    name: path.split("/").at(-1) || (what === "table" ? "data.csv" : "report.json"),
    from: "host",
    async read(signal) {
      const request = async () => fetch(base ? new URL(address, base) : address, { signal });
      const response = await request().catch(blocked);
      if (!response.ok) fail(`the server answered with status ${response.status}.`);
      return response.blob().catch(blocked);
    },
  };
}
