import type { OptionSpec } from "../../wasm/api/option_spec.ts";

/** What the digits mean if `mark` is the decimal mark, and the other sign or a space groups them. */
function readWith(mark: "." | ",", digits: string): number[] {
  const grouping = `[${mark === "." ? "," : "."} '’]`;
  const whole = String.raw`[1-9]\d{0,2}(${grouping}\d{3})+|\d*`;
  if (!new RegExp(String.raw`^(?=.*\d)(${whole})([${mark}]\d*)?$`).test(digits)) return [];
  return [Number(digits.replace(new RegExp(grouping, "g"), "").replace(",", "."))];
}

/** Each number that the text may mean in a field of this kind: "8,2", "12.000", "20 %". */
export function readingsOf(text: string, { type, range }: OptionSpec): number[] {
  if (type !== "number" && type !== "integer") return [];
  const digits = text.trim().replace(/\s*%$/, "").replace(/\s/g, " ").replace("·", ".");
  const [withPoint, withComma] = [readWith(".", digits), readWith(",", digits)];
  const all = [...new Set([...withPoint, ...withComma])];
  const [least = 0, most = Infinity] = range ?? [];
  // A count has no decimals, so its marks can only group its digits.
  if (type === "integer" || least >= 1)
    return all.length > 0 && !text.includes("%") ? [Math.max(...all)] : [];
  // A lone point is how the page itself writes decimals.
  const plausible = withPoint.length > 0 && !digits.includes(",") ? withPoint : all;
  if (most > 1) return text.includes("%") ? [] : plausible;
  const isPercent = (value: number) => text.includes("%") || (value >= 1 && value > most);
  return plausible
    .filter((value) => value <= 100)
    .map((value) => (isPercent(value) ? value / 100 : value))
    .map((share) => Number(share.toPrecision(12)));
}

/** The same for a field that takes several, where "10,20" may be one number or two. */
export function listReadingsOf(text: string, spec: OptionSpec): number[][] {
  const cutAt = (separator: RegExp) => {
    const parts = text.split(separator).filter((part) => part.trim());
    const each = parts.map((part) => readingsOf(part, spec));
    return each.length > 0 && each.every(({ length }) => length === 1) ? [each.flat()] : [];
  };
  const spaced = cutAt(/;|,\s|\s(?=[\d.])/);
  const rises = (list: number[]) =>
    list.length > 1 && list.every((one, at) => one > (list[at - 1] ?? 0));
  const isPacked = /^[^;%\s]*$|^([\d.]+ ?%,?)+$/.test(text.trim());
  return [...spaced, ...(isPacked ? cutAt(/,/).filter(rises) : [])];
}
