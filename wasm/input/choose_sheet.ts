import { refusal } from "../api/refusal.ts";

/** What is chosen by the option `sheet`, and what holds it. */
export const sheetOfWorkbook = { part: "sheet", whole: "workbook" };
export const tableOfArchive = { part: "table", whole: "zip archive" };
type Nouns = typeof sheetOfWorkbook;

export function refuseToChoose(
  code: string,
  lead: string,
  names: string[],
  { part }: Nouns,
): never {
  const more = names.length > 20 ? `, and ${names.length - 20} more` : "";
  throw refusal(
    code,
    `${lead} It has "${names.slice(0, 20).join('", "')}"${more}.`,
    names
      .slice(0, 12)
      .map((sheet) => ({ label: `Read the ${part} "${sheet}"`, options: { sheet } })),
  );
}

/** As a column is found: by exact name, then in any case, then by number from 1. */
export function chooseByName<T extends { name: string }>(
  parts: T[],
  wanted: string,
  nouns: Nouns,
): T {
  const folded = (text: string) => text.normalize().trim().toLowerCase();
  const found =
    parts.find(({ name }) => name === wanted) ??
    parts.find(({ name }) => folded(name) === folded(wanted)) ??
    parts[Number(wanted) - 1];
  const names = parts.map(({ name }) => name);
  const lead = `The ${nouns.whole} has no ${nouns.part} "${wanted}".`;
  return found ?? refuseToChoose("unknown-sheet", lead, names, nouns);
}
