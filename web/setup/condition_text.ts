// The option `where` as a list of plain conditions, which must all hold.

import { cutBefore, quoted, quotedLevel, tokens, unquoted } from "./expression_text.ts";

export const relations = {
  "==": "is",
  "!=": "is not",
  ">=": "at least",
  "<=": "at most",
  ">": "above",
  "<": "below",
};

export interface Condition {
  column: string;
  relation: keyof typeof relations;
  value: string;
  /** The value is a label, even if it spells a number. */
  isText: boolean;
}

const isNumber = (text: string) => /^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text);

function conditionIn(text: string): Condition | undefined {
  const [name = "", relation = "", ...rest] = tokens(text).filter((token) => token.trim());
  const value = text
    .slice(text.indexOf(name) + name.length)
    .trim()
    .slice(relation.length)
    .trim();
  const isText = rest.length === 1 && /^["']./s.test(value);
  if (!/^[`\p{L}]/u.test(name) || !(relation in relations) || !(isText || isNumber(value)))
    return undefined;
  return {
    column: unquoted(name),
    relation: relation as Condition["relation"],
    value: unquoted(value),
    isText,
  };
}

/** Undefined if the text says more than such a list can. */
export function conditionsIn(where: string): Condition[] | undefined {
  if (where.trim() === "") return [];
  const parts = cutBefore(["&"], where).map((part) => conditionIn(part.replace(/^&/, "")));
  return parts.every((part) => part !== undefined) ? parts : undefined;
}

export const whereText = (conditions: Condition[]) =>
  conditions
    .map(({ column, relation, value, isText }) => {
      const written = isText || !isNumber(value) ? quotedLevel(value) : value;
      return `${quoted(column)} ${relation} ${written}`;
    })
    .join(" & ");
