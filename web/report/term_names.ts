import type { Coefficient, Model } from "../../wasm/api/report.ts";
import { columnsIn, cutBefore, quoted, tokens } from "../setup/expression_text.ts";

/** R writes a level straight after its variable, which is a column or a call. */
function factorName(text: string, columns: string[]): string | undefined {
  const column = columns.find((one) => text.startsWith(quoted(one)));
  // "band(0,5]" is a level of the column "band", and no call.
  const called = text.match(/^([\w.:]+)\(/)?.[1];
  if (called && called !== column) {
    let depth = 0;
    const parts = tokens(text);
    const end = parts.findIndex((part) => (part === "(" ? !++depth : part === ")" && !--depth)) + 1;
    const [call, level] = [parts.slice(0, end).join(""), parts.slice(end).join("")];
    const [inner] = columnsIn(call);
    const isCategory =
      inner && /^(relevel\(|factor\()+_[,)]/.test(call.replace(`(${quoted(inner)}`, "(_"));
    return end > 0 && level ? `${isCategory ? inner : call}: ${level}` : text;
  }
  const level = column && text.slice(quoted(column).length);
  return level ? `${column}: ${level}` : column;
}

/** The coefficients, with "sex: M" for R's "sexM". A term that is not understood stays as it is. */
export function namedCoefficients({ name, equation = "", fit }: Model): Coefficient[] {
  const rows = fit?.coefficients ?? [];
  // Only the equation tells which columns a dot stood for.
  if (!equation && tokens(name).includes(".")) return rows;
  const rightSides = [name.replace(/^.*?~/s, ""), equation.replace(/^.*?=/, "")];
  const columns = [...new Set(rightSides.flatMap(columnsIn))].toSorted(
    (a, b) => b.length - a.length,
  );
  return rows.map((row) => {
    const factors = cutBefore([":"], row.term).map((part) =>
      factorName(part.replace(/^:/, ""), columns),
    );
    return row.oddsRatio && factors.every(Boolean) ? { ...row, term: factors.join(" × ") } : row;
  });
}
