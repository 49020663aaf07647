// A small language for the shapes of JSON. Reading copies only what a shape names, so nothing else
// in an untrusted file can reach the renderers.

/** The paths of the fields that no shape names. */
export type Unknown = Set<string>;
type Reader = (value: unknown, path: string, unknown: Unknown) => unknown;

/** An object's key ends in "?" if the field may be absent. */
export type Shape = Reader | Fields;
export interface Fields {
  readonly [key: string]: Shape;
}

export class Misshapen extends Error {
  constructor(path: string, wanted: string) {
    super(`${path.slice(1) || "it"} should be ${wanted}`);
  }
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export function read(shape: Shape, value: unknown, path: string, unknown: Unknown): unknown {
  if (typeof shape === "function") return shape(value, path, unknown);
  if (!isObject(value)) throw new Misshapen(path, "an object");
  const copy: Record<string, unknown> = {};
  for (const [name, inner] of Object.entries(value)) {
    if (inner === undefined) continue;
    const key = [`${name}?`, name].find((one) => Object.hasOwn(shape, one));
    const field = key === undefined || name.endsWith("?") ? undefined : shape[key];
    if (field) copy[name] = read(field, inner, `${path}.${name}`, unknown);
    else unknown.add(`${path.replace(/\[\d+\]/g, "")}.${name.slice(0, 40)}`.slice(1));
  }
  const absent = Object.keys(shape).find((key) => !key.endsWith("?") && !Object.hasOwn(copy, key));
  if (absent) throw new Misshapen(`${path}.${absent}`, "present");
  return copy;
}

const kind =
  (wanted: string, fits: (value: unknown) => boolean): Reader =>
  (value, path) => {
    if (!fits(value)) throw new Misshapen(path, wanted);
    return value;
  };

export const between = (least: number, most: number) =>
  kind(
    `a number from ${least} to ${most}`,
    (value) => typeof value === "number" && value >= least && value <= most,
  );
export const number = kind("a number", Number.isFinite);
export const boolean = kind("true or false", (value) => typeof value === "boolean");
export const text = kind(
  "text of at most 200,000 characters",
  (value) => typeof value === "string" && value.length <= 200_000,
);
export const oneOf = (...values: readonly unknown[]) =>
  kind(`one of ${values.join(", ")}`, (value) => values.includes(value));

/** The shape that `choose` picks on seeing the value. */
export const depending =
  (choose: (value: unknown) => Shape): Reader =>
  (value, path, unknown) =>
    read(choose(value), value, path, unknown);

export const orNull = (shape: Shape) =>
  depending((value) => (value === null ? oneOf(null) : shape));

export const list =
  (item: Shape, least = 0, most = 20_000): Reader =>
  (value, path, unknown) => {
    if (!Array.isArray(value) || value.length < least || value.length > most) {
      throw new Misshapen(path, `a list of ${least === most ? "" : `${least} to `}${most} items`);
    }
    return Array.from(value, (one, index) => read(item, one, `${path}[${index}]`, unknown));
  };

/** An object whose keys are the user's own words. */
export const byName =
  (item: Shape): Reader =>
  (value, path, unknown) => {
    if (!isObject(value)) throw new Misshapen(path, "an object");
    const entries = Object.entries(value);
    return Object.fromEntries(entries.map(([key, one]) => [key, read(item, one, path, unknown)]));
  };

/** The same shape under each of these keys, which are parted by spaces. */
export const each = (keys: string, shape: Shape): Fields =>
  Object.fromEntries(keys.split(" ").map((key) => [key, shape]));
