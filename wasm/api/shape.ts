// A small language for the shapes of JSON, which gives both their types and the check of a saved
// file. Reading copies only what a shape names, so nothing else in an untrusted file can reach the
// renderers.

/** The paths of the fields that no shape names. */
export type Unknown = Set<string>;

export type Reader<T> = (value: unknown, path: string, unknown: Unknown) => T;

/** A key ends in "?" if its field may be absent, and in "+" if only an earlier release's file lacks it. */
export interface Fields {
  readonly [key: string]: Shape;
}
export type Shape = Reader<unknown> | Fields;

type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** The type of what a shape describes. */
export type Of<S> =
  S extends Reader<infer T>
    ? T
    : Flat<
        {
          -readonly [Key in keyof S as Key extends `${string}?`
            ? never
            : Key extends `${infer Name}+`
              ? Name
              : Key]: Of<S[Key]>;
        } & {
          -readonly [Key in keyof S as Key extends `${infer Name}?` ? Name : never]?: Of<S[Key]>;
        }
      >;

export class Misshapen extends Error {
  constructor(path: string, wanted: string) {
    super(`${path.slice(1) || "it"} should be ${wanted}`);
  }
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const mayLack = (key: string) => /[?+]$/.test(key);

export function read(shape: Shape, value: unknown, path: string, unknown: Unknown): unknown {
  if (typeof shape === "function") return shape(value, path, unknown);
  if (!isObject(value)) throw new Misshapen(path, "an object");
  const copy: Record<string, unknown> = {};
  for (const [name, inner] of Object.entries(value)) {
    if (inner === undefined) continue;
    const key = [name, `${name}?`, `${name}+`].find((one) => Object.hasOwn(shape, one));
    const field = key === undefined || mayLack(name) ? undefined : shape[key];
    if (field) copy[name] = read(field, inner, `${path}.${name}`, unknown);
    else unknown.add(`${path.replace(/\[\d+\]/g, "")}.${name.slice(0, 40)}`.slice(1));
  }
  const absent = Object.keys(shape).find((key) => !mayLack(key) && !Object.hasOwn(copy, key));
  if (absent) throw new Misshapen(`${path}.${absent}`, "present");
  return copy;
}

/** The shape that `choose` picks on seeing the value. */
export const depending =
  <T>(choose: (value: unknown) => Shape): Reader<T> =>
  (value, path, unknown) =>
    read(choose(value), value, path, unknown) as T;

const kind =
  <T>(wanted: string, fits: (value: unknown) => boolean): Reader<T> =>
  (value, path) => {
    if (!fits(value)) throw new Misshapen(path, wanted);
    return value as T;
  };

export const between = (least: number, most: number) =>
  kind<number>(
    `a number from ${least} to ${most}`,
    (value) => typeof value === "number" && value >= least && value <= most,
  );
export const number = kind<number>("a number", Number.isFinite);
/** With room for rounding. */
export const share = between(0, 1 + 1e-9);
export const count = between(0, 1e30);
/** It may stand on a logarithmic axis. */
export const positive = between(1e-30, 1e30);
export const boolean = kind<boolean>("true or false", (value) => typeof value === "boolean");
export const text = kind<string>(
  "text of at most 200,000 characters",
  (value) => typeof value === "string" && value.length <= 200_000,
);
export const numberOrText = depending<number | string>((value) =>
  typeof value === "string" ? text : number,
);

export const oneOf = <const T>(...values: readonly T[]) =>
  kind<T>(`one of ${values.join(", ")}`, (value) => values.includes(value as T));
export const flag = oneOf(true);

export const orNull = <S extends Shape>(shape: S) =>
  depending<Of<S> | null>((value) => (value === null ? oneOf(null) : shape));

export const list =
  <S extends Shape>(item: S, least = 0, most = 20_000): Reader<Of<S>[]> =>
  (value, path, unknown) => {
    if (!Array.isArray(value) || value.length < least || value.length > most) {
      throw new Misshapen(path, `a list of ${least === most ? "" : `${least} to `}${most} items`);
    }
    return Array.from(
      value,
      (one, index) => read(item, one, `${path}[${index}]`, unknown) as Of<S>,
    );
  };

export const ends = list(number, 2, 2) as Reader<[lower: number, upper: number]>;

/** An object whose keys are the user's own words. */
export const byName =
  <S extends Shape>(item: S): Reader<Record<string, Of<S>>> =>
  (value, path, unknown) => {
    if (!isObject(value)) throw new Misshapen(path, "an object");
    return Object.fromEntries(
      Object.entries(value).map(([key, one]) => [key, read(item, one, path, unknown) as Of<S>]),
    );
  };

type Words<Text> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text;

/** The same shape under each of these keys, which are parted by spaces. */
export const each = <Keys extends string, S extends Shape>(keys: Keys, shape: S) =>
  Object.fromEntries(keys.split(" ").map((key) => [key, shape])) as Record<Words<Keys>, S>;

/** The same shape under each key of a table, which a later release may have added to. */
export const eachOf = <Key extends string, S extends Shape>(
  table: Record<Key, unknown>,
  shape: S,
) =>
  Object.fromEntries(Object.keys(table).map((key) => [`${key}+`, shape])) as Record<`${Key}+`, S>;

/** One of these words, which are parted by spaces. */
export const wordOf = <Text extends string>(...lines: Text[]) =>
  oneOf(...lines.join(" ").split(" ")) as Reader<Words<Text>>;
