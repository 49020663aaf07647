export type CsvValue = string | number | boolean | null | undefined;

/** What makes a spreadsheet run a cell, also after the spaces that it skips. */
const formulaStart = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

/** Text that a spreadsheet would run gets a leading apostrophe. Numbers keep all their digits. */
export function csvCell(value: CsvValue): string {
  if (typeof value !== "string") return String(value ?? "");
  const harmless = formulaStart.test(value) ? `'${value}` : value;
  // Semicolons and tabs are quoted too: some spreadsheets start a new cell at them.
  return /[",;\t\r\n]/.test(harmless) ? `"${harmless.replaceAll('"', '""')}"` : harmless;
}

export function csvText(rows: readonly (readonly CsvValue[])[]): string {
  return rows.map((row) => `${row.map(csvCell).join(",")}\r\n`).join("");
}
