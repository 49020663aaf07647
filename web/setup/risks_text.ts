// The option `risks` as the rows of a small table. A row may still lack its risk: "3=".

export interface RiskRow {
  /** One score, a range such as 2-3, or an open one such as 4+. */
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
  return risks.split(/[,;]/).flatMap((entry) => {
    const at = entry.lastIndexOf("=");
    if (at < 0) return [];
    return { score: entry.slice(0, at).trim(), percent: inPercent(entry.slice(at + 1).trim()) };
  });
}

const number = String.raw`(-?\d*\.?\d+)`;
const range = new RegExp(String.raw`^${number}\s*(?:(\+)|[-–]\s*${number})?$`);

function covers(score: string, level: string): boolean {
  const [, from, open, to = from] = score.match(range) ?? [];
  const value = Number(level);
  return score === level || (value >= Number(from) && (open !== undefined || value <= Number(to)));
}

/** The rows typed, then one for each of the file's scores that none of them covers. */
export function riskRows(risks: string, scores: string[]): RiskRow[] {
  const typed = typedRows(risks);
  const isCovered = (level: string, but?: RiskRow) =>
    typed.some((row) => row !== but && covers(row.score, level));
  return [
    ...typed.filter((row) => row.percent || (row.score && !isCovered(row.score, row))),
    ...scores.filter((score) => !isCovered(score)).map((score) => ({ score, percent: "" })),
  ];
}

const entryOf = ({ score, percent }: RiskRow) =>
  `${score.replace(/[,;]/g, ".")}=${percent && `${percent.replace(/[,;]/g, ".").replace(/\s*%$/, "")}%`}`;

export const risksText = (rows: RiskRow[]) => rows.map(entryOf).join(", ");

/** The scores that wait for a risk, once others have theirs. */
export function unfinishedScores(risks: string): string[] {
  const rows = riskRows(risks, []);
  const waiting = rows.filter(({ percent }) => !percent).map(({ score }) => score);
  return waiting.length < rows.length ? waiting : [];
}

/** The option for the engine: only the rows that have a risk. */
export function finishedRisks(risks: string): string {
  const entries = risks.split(/,\s*/).filter((entry) => !/(^|=)\s*$/.test(entry));
  return entries.join(", ") || "none";
}
