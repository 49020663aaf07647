import type { plots } from "../plots/plots.ts";
import type { Table } from "./table.ts";

type Plots = typeof plots;
/** `data` is all that the plot depends on, as plain data: it is redrawn only when this changes. */
type Drawing = {
  [Name in keyof Plots]: { plot: Name; data: Parameters<Plots[Name]>[0] };
}[keyof Plots];

/** A plot with its words. Making one draws nothing. */
export type Figure<Row = unknown> = Drawing & {
  /** Names its files. */
  name: string;
  title: string;
  /** How to read it. */
  caption?: string;
  size: "small" | "medium" | "large" | "wide";
  /** Its text equivalent. */
  numbers: Omit<Table<Row>, "name" | "caption">;
};

export function numbersOf({ name, title, numbers }: Figure): Table<unknown> {
  return { name: `${name}-numbers`, caption: `${title}: the numbers`, untitled: true, ...numbers };
}
