// The set-up is held as Options. A blank ("") in it is a field that has yet to be filled in.

import type { Options, Remedy } from "../../wasm/api/options.ts";
import type { ColumnPreview, Preview } from "../../wasm/api/table.ts";
import type { ChangesTo } from "../controls/option_fields.ts";
import { finishedRisks } from "./risks_text.ts";

export type Changes = Remedy["options"];

export const listOf = (value: string | string[] | undefined): string[] => [value ?? []].flat();

export function changed<T extends object>(options: T, changes: ChangesTo<T>): T {
  const entries = Object.entries({ ...options, ...changes });
  return Object.fromEntries(
    entries.filter(([, value]) => value !== null && value !== undefined),
  ) as T;
}

export const without = (options: Options, names: readonly (keyof Options)[]): Options =>
  changed(options, Object.fromEntries(names.map((name) => [name, null])));

export const only = (options: Options, names: readonly (keyof Options)[]): Options =>
  changed({}, Object.fromEntries(names.map((name) => [name, options[name]])));

/** The options that say how to read the file. */
export const ofReading = ["delimiter", "decimal", "encoding", "headerRow", "sheet"] as const;

export function withoutBlanks(options: Options): Options {
  const filled = Object.entries(options)
    .map(([name, value]) => [name, Array.isArray(value) ? value.filter(Boolean) : value])
    .filter(([, value]) => String(value) !== "");
  return Object.fromEntries(filled);
}

/** The options as the engine takes them. */
export function finished(options: Options): Options {
  const { risks } = options;
  return withoutBlanks(risks === undefined ? options : { ...options, risks: finishedRisks(risks) });
}

/** It is the search that checks other columns, so they go with it. */
export const withoutSearch = { search: "off", across: null } as const;

export const hasManyLevels = ({ family = "binary" }: Options) => family !== "binary";

export const isCategory = (kind: ColumnPreview["kind"]) => kind === "text" || kind === "labelled";

/** As the core finds it: by exact name, then loosely, then by number. */
export function findColumn({ columns }: Preview, name?: string): ColumnPreview | undefined {
  if (!name) return undefined;
  const loose = (text: string) => text.trim().toLowerCase();
  return (
    columns.find((column) => column.name === name) ??
    columns.find((column) => loose(column.name) === loose(name)) ??
    columns[Number(name) - 1]
  );
}
