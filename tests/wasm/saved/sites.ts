import { dataText } from "../support/paths.ts";

/** One of five reports that the release saved. */
export const released = (number: number) => JSON.parse(dataText(`saved/site${number}.json`));

const z = 1.959963984540054;

/** A summary whose intercept has this estimate and standard error. */
export function summaryWith(estimate: number, se: number, index = 0, others = {}) {
  const unavailable = { unavailable: "Not given." };
  const intercept = { estimate, lower: estimate - z * se, upper: estimate + z * se };
  const measures = { intercept, slope: unavailable, oeRatio: unavailable, auc: unavailable };
  return {
    schema: 1,
    kind: "summary",
    version: "0.1.0",
    n: 1000 + index,
    events: 100,
    alpha: 0.05,
    models: [{ name: "p", sample: "external", measures: { ...measures, ...others } }],
  } as const;
}
