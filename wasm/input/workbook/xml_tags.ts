// Enough of XML for a workbook's small parts. The core reads the sheets and the strings.

const entities: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

const decoded = (text: string) =>
  text.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|(\w+));/gi, (whole, code, name) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (entities[name] ?? whole),
  );

/** The attributes of each tag of this name. Prefixes of namespaces are dropped. */
export function tagsNamed(xml: string, name: string): Record<string, string | undefined>[] {
  const tags = xml.matchAll(
    new RegExp(`<(?:\\w+:)?${name}(?=[\\s/>])((?:[^<>"']|"[^<"]*"|'[^<']*')*)>`, "g"),
  );
  return Array.from(tags, ([, attributes = ""]) => {
    const pairs = attributes.matchAll(/[\s:](\w+)\s*=\s*(["'])(.*?)\2/gs);
    return Object.fromEntries(Array.from(pairs, ([, key, , value = ""]) => [key, decoded(value)]));
  });
}

/** The first element of this name, up to its closing tag; or "". */
export function elementNamed(xml: string, name: string): string {
  const rest = xml.slice(Math.max(0, xml.search(new RegExp(`<(\\w+:)?${name}[\\s>]`))));
  return rest.slice(0, Math.max(0, rest.search(new RegExp(`</(\\w+:)?${name}>`))));
}

export const isTrue = (value?: string) => value === "1" || value === "true";
