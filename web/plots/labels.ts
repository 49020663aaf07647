import type * as Plot from "@observablehq/plot";

/** A generous mean at the plots' font size. Text cannot be measured where there is no browser. */
const characterWidth = 6.8;

export function textWidth(text: string): number {
  return Math.ceil(text.length * characterWidth);
}

/** In lines no wider than `width`, broken after a space, a hyphen or an underscore where there is one. */
export function wrapped(text: string, width: number, mostLines = 8): string[] {
  const room = Math.max(5, Math.floor(width / characterWidth));
  const line = new RegExp(`(?=\\S)(.{1,${room}}(?:$|(?= )|(?<=[-_/]))|.{${room}})`, "gu");
  const lines = text.replace(/\s+/g, " ").trim().match(line) ?? [];
  return lines.length > mostLines
    ? [...lines.slice(0, mostLines - 1), shortened(lines.slice(mostLines - 1).join(" "), width)]
    : lines;
}

/** For a label with only one line. */
export function shortened(text: string, width: number): string {
  const characters = [...text.replace(/\s+/g, " ")];
  const room = Math.max(5, Math.floor(width / characterWidth));
  if (characters.length <= room) return characters.join("");
  const kept = characters.slice(0, room - 1).join("");
  return `${kept.trimEnd()}…`;
}

export function numberTick(value: number): string {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(12));
  const extreme = size >= 1e7 || (size > 0 && size < 1e-4);
  const text = extreme ? rounded.toExponential().replace("+", "") : String(rounded);
  return text.replace(/^-/, "−");
}

/** For an axis whose label says that it is in per cent. */
export function percentTick(value: number): string {
  return numberTick(100 * value);
}

/** Round ticks for a logarithmic axis: 1, 2 and 5 times the powers of ten, or fewer if crowded. */
export function logTicks(low: number, high: number, most: number): number[] {
  const first = Math.floor(Math.log10(low));
  const powers = Array.from(
    { length: Math.ceil(Math.log10(high)) - first + 1 },
    (_, i) => first + i,
  );
  const ticksAt = (multiples: number[], stride: number) =>
    powers
      .filter((power) => power % stride === 0)
      .flatMap((power) => multiples.map((multiple) => Number(`${multiple}e${power}`)))
      .filter((tick) => tick >= low && tick <= high);
  const choices = [
    [1, 1.2, 1.5, 2, 3, 5, 7, 8, 9],
    [1, 1.5, 2, 3, 5, 7],
    [1, 2, 5],
    [1, 3],
  ];
  const fitting = choices.map((each) => ticksAt(each, 1)).find((ticks) => ticks.length <= most);
  return fitting ?? ticksAt([1], Math.ceil(Math.log10(high / low) / most) || 1);
}

/** With round ticks. */
export function logScale(low: number, high: number, mostTicks: number) {
  const domain: [number, number] = [low, high];
  return { type: "log" as const, domain, ticks: logTicks(low, high, mostTicks) };
}

/** A logarithmic axis of sample sizes: 100K, 1M, 10M. */
export function countAxis(counts: number[]) {
  const tickFormat = (count: number) => count.toLocaleString("en-US", { notation: "compact" });
  return { ...logScale(Math.min(...counts), Math.max(...counts), 6), tickFormat };
}

/** Levels stand at 0, 1, 2 …, and as many are named as there is room for, `named` among them. */
export function levelAxis(levels: string[], width: number, named = 0): Plot.ScaleOptions {
  const stride = Math.ceil(levels.length / (width / 40));
  const lines = levels.map((level) => wrapped(level, (stride * width) / levels.length - 6, 4));
  return {
    labelOffset: 26 + 12 * lines.reduce((most, { length }) => Math.max(most, length), 1),
    domain: [-0.5, levels.length - 0.5],
    ticks: levels.map((_, index) => index).filter((index) => (index - named) % stride === 0),
    tickFormat: (index: number) => lines[index]?.join("\n") ?? "",
  };
}
