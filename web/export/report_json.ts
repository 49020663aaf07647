import type { Report } from "../../wasm/api/report.ts";

export const holdsRows = ({ models, data }: Report) =>
  models.some(({ influence }) => influence?.length) ||
  data.equations?.some(({ firstRows }) => firstRows.length);

/** The report without the figures of single rows, which may be single people's. */
export function withoutRows(report: Report): Report {
  const models = report.models.map(({ influence, influencePlot, ...model }) => model);
  const { data } = report;
  const equations = data.equations?.map((equation) => ({ ...equation, firstRows: [] }));
  return { ...report, models, data: equations ? { ...data, equations } : data };
}

export const jsonText = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`;
