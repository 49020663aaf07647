// Reads and edits formulas, equations and conditions as text. Their meaning is the core's job.

/** A backquoted name, a string, a number or bare name, an operator, or any other character. */
const tokenPattern =
  /`(?:\\.|[^`\\])*`|"(?:\\.|[^"\\])*"|'[^']*'|[\p{L}\p{N}._]+|%in%|::|[=!<>]=|[\s\S]/gu;

export const tokens = (text: string): string[] => text.match(tokenPattern) ?? [];

export function quoted(column: string): string {
  return /^\p{L}[\p{L}\p{N}._]*$/u.test(column)
    ? column
    : `\`${column.replace(/[`\\]/g, "\\$&")}\``;
}

export const quotedLevel = (level: string) => `"${level.replace(/["\\]/g, "\\$&")}"`;

/** A name or a string, without its quotes. */
export const unquoted = (token: string) =>
  /^[`"']./s.test(token) ? token.slice(1, -1).replace(/\\(.)/g, "$1") : token;

/** Cuts before each of the operators outside brackets. Later parts begin with their operator. */
export function cutBefore(operators: string[], text: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const token of tokens(text)) {
    if (token === "(") depth++;
    if (token === ")") depth--;
    if (depth === 0 && operators.includes(token)) parts.push("");
    parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim());
}

/** Each token, with the column that it names. Functions, packages and arguments are no columns. */
function withColumns(text: string): { token: string; column?: string }[] {
  const all = tokens(text);
  const beside = (at: number, step: number) => {
    let place = at + step;
    while (all[place]?.trim() === "") place += step;
    return all[place] ?? "";
  };
  return all.map((token, at) => {
    const isName = /^(`.|\p{L}|\.[\p{L}_])/u.test(token);
    if (!isName || ["(", "::", "="].includes(beside(at, 1))) return { token };
    const isTruth =
      /^(TRUE|FALSE)$/.test(token) || (/^[TF]$/.test(token) && beside(at, -1) === "=");
    return isTruth ? { token } : { token, column: unquoted(token) };
  });
}

export const columnsIn = (text: string): string[] =>
  withColumns(text).flatMap(({ column }) => column ?? []);

/** The text, with `replacement` wherever it named the column. */
export const replacing = (text: string, name: string, replacement: string) =>
  withColumns(text)
    .map(({ token, column }) => (column === name ? replacement : token))
    .join("");

/** The columns of an equation, whose left side may be `logit(p) =`. */
export const columnsRead = (equation: string): string[] => [
  ...new Set(columnsIn(cutBefore(["="], equation).at(-1) ?? "")),
];
