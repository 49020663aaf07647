import type { Incidence } from "../../wasm/api/report.ts";

/** The places among the times at which the numbers at risk are given: round ones, if there are any. */
export function stopsOf({ times }: Incidence): number[] {
  const last = times.length - 1;
  const isRound = (time: number) => Math.abs(Number(time.toPrecision(2)) / time - 1) < 1e-9;
  const parts = [5, 4, 3, 6].find((count) => isRound((times[last] ?? 1) / count)) ?? 5;
  return Array.from({ length: parts + 1 }, (_, part) => Math.round((part * last) / parts));
}
