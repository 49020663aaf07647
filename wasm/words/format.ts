import type { Measure, Test } from "../api/results.ts";

// Intl would do much of this, but loading it costs the command line tens of milliseconds.

const withSeparators = (digits: string) =>
  digits.replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));

/** A true minus sign, and none on a zero. */
const signed = (digits: string) => digits.replace(/^-(?=[0.]*$)/, "").replace(/^-/, "−");

/** To so many decimal places: "1,234.57". */
export function formatFixed(value: number, places = 2): string {
  if (!(Math.abs(value) < 1e15)) return formatSignificant(value);
  return signed(withSeparators(value.toFixed(places)));
}

/** "1,234,567" */
export const formatCount = (value: number) => formatFixed(value, 0);

/** To so many significant digits, though a whole part is never rounded: "0.00274", "1.2e-7". */
export function formatSignificant(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "–" : signed(value < 0 ? "-∞" : "∞");
  if (value === 0) return "0";
  const scientific = value.toExponential(digits - 1);
  const exponent = Number(scientific.split("e")[1]);
  if (exponent < -5 || exponent >= 15) return signed(scientific.replace("+", ""));
  return formatFixed(value, Math.max(0, digits - 1 - exponent));
}

/** The same without zeros at the end of its decimals: "2.5", "40". */
export const formatTrimmed = (value: number, digits: number) =>
  formatSignificant(value, digits)
    .replace(/(\.\d*?)0+$/, "$1")
    .replace(/\.$/, "");

/** A test's statistic; null is infinite. */
export function formatStatistic(value: number | null): string {
  if (value === null) return "∞";
  return formatFixed(value, Math.abs(value) < 1000 ? 3 : 1);
}

/** "0.614" or "< 0.001", with more places where three would round it onto alpha. */
export function formatP(p: number, alpha = 0.05): string {
  if (p < Math.min(0.001, alpha)) return `< ${Math.min(0.001, alpha)}`;
  if (p > 0.999) return "> 0.999";
  let places = 3;
  const misleads = (shown: number) => shown === 0 || shown < alpha !== p < alpha;
  while (places < 12 && misleads(Number(p.toFixed(places)))) places++;
  return p.toFixed(places);
}

/** "p = 0.614" or "p < 0.001" */
export function pPhrase(p: number, alpha = 0.05): string {
  const text = formatP(p, alpha);
  return /^[<>]/.test(text) ? `p ${text}` : `p = ${text}`;
}

export function inPoints(share: number): string {
  const points = formatPoints(share);
  return `${points} percentage point${points === "1" ? "" : "s"}`;
}

/** A share in percentage points, with no unit: "40", "2.5", "0.31", "99.7". */
export function formatPoints(share: number): string {
  const points = 100 * share;
  const size = Math.abs(points);
  if (size > 99.5 && size < 100) return formatFixed(Math.min(points, 99.9), 1);
  return size < 1e-5 ? "0" : formatTrimmed(points, 2);
}

/** "40 %", with a space that does not break; to so many places, if they are given. */
export function formatPercent(share: number, places?: number): string {
  return `${places === undefined ? formatPoints(share) : formatFixed(100 * share, places)}\u00a0%`;
}

/** The level of the intervals: "95 %", "97.5 %". */
export const formatLevel = (alpha: number) => `${Number((100 - 100 * alpha).toFixed(8))}\u00a0%`;

/** A measure or an end of its interval: three places, or three digits if it is small. */
export function formatEstimate(value: number): string {
  const size = Math.abs(value);
  return size < 0.01 && size >= 1e-5 ? formatSignificant(value, 3) : formatFixed(value, 3);
}

/** "0.812 to 0.903", or "" for a measure that has no interval. */
export function formatInterval(
  { lower, upper }: Pick<Measure, "lower" | "upper">,
  format: (value: number) => string = formatEstimate,
): string {
  return lower === null || upper === null ? "" : `${format(lower)} to ${format(upper)}`;
}

/** "0.858 (0.812 to 0.903)" */
export function formatMeasure(measure: Measure, format = formatEstimate): string {
  const interval = formatInterval(measure, format);
  return format(measure.estimate) + (interval && ` (${interval})`);
}

/** To two places, or to three where two would make a narrow interval look like none. */
export function briefFormat({ lower, upper }: Measure) {
  const isNarrow = (upper ?? 1) - (lower ?? 0) < 0.04;
  return (value: number) => formatFixed(value, isNarrow ? 3 : 2);
}

/** "8", or "9 and 31" for an F test; "" where there are none. */
export function formatDf({ df, df1, df2 }: Test & { df1?: number; df2?: number }): string {
  const format = (one: number) =>
    Number.isInteger(one) || one >= 100 ? formatCount(one) : formatFixed(one, 1);
  return [df1 ?? df, df2].flatMap((one) => (one === undefined ? [] : format(one))).join(" and ");
}

/** "1 row", "2 rows" */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** "a, b and c" */
export function listed(items: string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

/** "a, b and 7 more", in no more than `most` items. */
export const listedUpTo = (items: string[], most: number) =>
  listed(
    items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items,
  );

/** A sentence or a clause, or nothing where it does not apply. */
export type MaybeText = string | false | undefined;

export const present = (texts: MaybeText[]) =>
  texts.filter((text): text is string => Boolean(text));

export const capitalized = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
export const uncapitalized = (text: string) => text.charAt(0).toLowerCase() + text.slice(1);
