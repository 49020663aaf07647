/** What a terminal would obey: control characters, and those that reorder or break a line. */
const obeyed = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;

const escaped = (character: string) =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** Text on one line, which a terminal can only show. */
export const harmless = (text: string) => text.replace(obeyed, escaped);

/** A copy of plain data in which every text is harmless. */
export function harmlessCopy<T>(data: T): T {
  return JSON.parse(JSON.stringify(data), (_, value) =>
    typeof value === "string" ? harmless(value) : value,
  );
}

/** JSON that is safe to print, and reads back as the very same data. */
export function jsonText(data: unknown): string {
  const json = JSON.stringify(data, null, 2);
  return `${json.replace(/[\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g, escaped)}\n`;
}
