import type { Site } from "../api/pooling.ts";
import { refuse } from "../api/refusal.ts";
import { horizonWords } from "../words/facts.ts";
import { quoted } from "./read_saved.ts";

const daysIn: Record<string, number> = { days: 1, weeks: 7, months: 365.25 / 12, years: 365.25 };

/** Five years may be 1,825 days or 1,826. A horizon with no unit can only be compared as it stands. */
function agree(one: Site, other: Site): boolean {
  const [a, b] = [one, other].map(({ timeUnit = "" }) => daysIn[timeUnit]);
  return a && b && a !== b
    ? Math.abs((a * (one.horizon ?? 0)) / (b * (other.horizon ?? 0)) - 1) < 0.005
    : Math.abs((one.horizon ?? -1) / (other.horizon ?? -1) - 1) < 0.002;
}

export function refuseMixedHorizons(sites: Site[], files: string[]): void {
  const said = ({ horizon, timeUnit }: Site, at: number) =>
    `${quoted(files[at] ?? "")} has ${horizon === undefined ? "no horizon" : `risks ${horizonWords(horizon, timeUnit)}`}`;
  sites.forEach((site, at) => {
    const before = sites.findIndex((other) => !agree(site, other));
    const other = sites[before];
    if (!other) return;
    refuse(
      "different-horizons",
      `${said(site, at)}, but ${said(other, before)}. Only results at one horizon can be pooled.`,
    );
  });
}
