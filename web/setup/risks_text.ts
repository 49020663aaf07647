// The option `risks` as the rows of a small table. A row may still lack its risk: "3=".

export interface RiskRow {
  /** One score, a range such as 2-3, or an open one such as 4+ or ≥4. */
  score: string;
  /** In percent, as typed. */
  percent: string;
}

function inPercent(risk: string): string {
  if (risk.endsWith("%")) return risk.slice(0, -1).trim();
  return risk && Number.isFinite(Number(risk))
    ? String(Number((100 * Number(risk)).toPrecision(12)))
    : risk;
}

function typedRows(risks: string): RiskRow[] {
  return risks.split(/[;\n]/.test(risks.trim()) ? /[;\n]/ : ",").flatMap((entry) => {
    const [, score, risk = ""] = entry.match(/^(.*)[=:](.*)$/s) ?? [];
    return score === undefined ? [] : { score: score.trim(), percent: inPercent(risk.trim()) };
  });
}

const number = String.raw`([-−]?\d*\.?\d+)`;
const range = new RegExp(String.raw`^([<>]=?|[≤≥])?${number}(?:(\+)|(?:[-–−]|to|\.\.)${number})?$`);

/** As the core reads a score's ranges. */
function covers(score: string, level: string): boolean {
  const [, sign = "", first, open, last = first] = score.replace(/\s/g, "").match(range) ?? [];
  const [value = NaN, from = NaN, to = NaN] = [level || undefined, first, last].map((text) =>
    Number(text?.replace("−", "-")),
  );
  if (score === level || (value === from && /[=≤≥]/.test(sign))) return true;
  if (sign) return /[>≥]/.test(sign) ? value > from : value < from;
  return value >= from && (open !== undefined || value <= to);
}

/** The range in another row that takes this row's score in. */
export const coverOf = ({ score }: RiskRow, rows: RiskRow[]) =>
  rows.find((other) => other.score !== score && covers(other.score, score))?.score;

/** The rows typed, which never move, then one for each of the file's scores that none of them covers. */
export function riskRows(risks: string, scores: string[]): RiskRow[] {
  const typed = typedRows(risks);
  const lacking = scores.filter((level) => !typed.some(({ score }) => covers(score, level)));
  return [...typed, ...lacking.map((score) => ({ score, percent: "" }))];
}

const entryOf = ({ score, percent }: RiskRow) =>
  `${score.replace(/[,;]/g, ".")}=${percent && `${percent.replace(/[,;]/g, ".").replace(/\s*%$/, "")}%`}`;

export const risksText = (rows: RiskRow[]) => rows.map(entryOf).join(", ");

/** The scores that wait for a risk, once others have theirs. */
export function unfinishedScores(risks: string): string[] {
  const rows = riskRows(risks, []);
  const waiting = rows.filter((row) => row.score && !row.percent && !coverOf(row, rows));
  return rows.some(({ percent }) => percent) ? waiting.map(({ score }) => score) : [];
}

/** The option for the engine: only the rows that have a risk. */
export function finishedRisks(risks: string): string {
  const entries = risks.split(/,\s*/).filter((entry) => !/(^|=)\s*$/.test(entry));
  return entries.join(", ") || "none";
}
