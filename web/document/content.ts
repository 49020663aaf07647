// The report as a neutral document. The page, the saved HTML file and the terminal each render it.

import type { Remedy } from "../../wasm/api/options.ts";
import type { Finding, Report } from "../../wasm/api/report.ts";
import { type MaybeText, present } from "../../wasm/words/format.ts";
import type { Figure } from "./figure.ts";
import type { Table } from "./table.ts";

/** What is absent keeps its place in a list, so that the rest keep what the reader did to them. */
export type Content = Block | Span | string | false | undefined | readonly Content[];

type Span =
  | {
      kind: "span";
      style: "bold" | "caution" | "tag" | "interval" | "expected" | "muted" | "phrase" | "unbroken";
      text: string;
    }
  | { kind: "gauge"; share: number; text: string }
  | { kind: "mark"; sign: string; meaning: string; body: Content }
  | { kind: "break" };

export interface Fold {
  summary: Content;
  /** Beside the summary: what is inside. */
  hint?: string;
  /** How it starts on a screen. Print and saved reports open it anyway, unless `onRequest`. */
  open?: boolean;
  onRequest?: boolean;
  /** The short report in a terminal, where nothing can be opened, shows it though it is closed. */
  essential?: boolean;
}

/** Sets an option to one of some values. Outside the page it is absent. */
export interface Slider {
  label: string;
  option: "threshold";
  values: number[];
  value?: number;
  format(value: number): string;
}

/** One of the reader's edits to a figure. While it is blank, `preset` stands. */
export interface Edit {
  key: string;
  label: string;
  preset: string;
  /** Without any, it is typed. */
  choices?: readonly string[];
  numeric?: boolean;
}

export type Edits = Readonly<Record<string, string>>;

export interface VerdictBlock {
  kind: "verdict";
  finding: Finding | "pending";
  /** The model's name, among several. */
  whose?: Content;
  headline: Content;
  body: Content;
  /** It stays in sight where the body is folded. */
  actions?: Content;
}

export interface Remedies {
  remedies: Remedy[];
  /** The first is what the reader should most likely do next. */
  leading?: boolean;
  /** What to know before taking one. */
  caveat?: string;
}

/** A link in the report's contents. */
export interface Place {
  section: string;
  label: string;
}

/**
 * "pair" is two columns, where there is room, and "overview" a plot with the key results beside it.
 * The plots in a "bare" group have no controls.
 */
type GroupStyle = "pair" | "models" | "overview" | "aside" | "finding" | "bare";

type ParagraphStyle =
  "small" | "facts small" | "statistic" | "test-result" | "unavailable" | "caption" | "methods";

export type Block =
  | { kind: "section"; name: string; body: Content }
  | { kind: "heading"; level: 3 | 4; body: Content }
  | { kind: "paragraph"; style?: ParagraphStyle; body: Content }
  | VerdictBlock
  | { kind: "verdicts"; rows: VerdictBlock[] }
  | { kind: "list"; style: string; label: string; items: { note?: string; body: Content }[] }
  | { kind: "definitions"; entries: [term: string, meaning: string][] }
  | { kind: "code"; text: string }
  | { kind: "table"; table: Table<unknown> }
  | { kind: "figure"; figure: Figure }
  | { kind: "panels"; figures: Figure[] }
  /** `filePrefix` keeps one model's files apart. */
  | { kind: "group"; style?: GroupStyle; filePrefix?: string; body: Content }
  | (Fold & { kind: "fold"; body: Content })
  /** Something that the reader can tick on. Outside the page it is off. */
  | { kind: "option"; label: string; body(on: boolean): Content }
  /** `what` names the text, after the word "Copy". */
  | { kind: "copy"; what: string; text: string }
  | (Remedies & { kind: "remedies" })
  | { kind: "edits"; edits: Edit[] }
  /** It stays in view, with the contents and, as a menu, `save`. */
  | { kind: "bar"; places: Place[]; save: Content }
  | (Slider & { kind: "slider" })
  | { kind: "downloads"; report: Report; figure?: Figure };

export const isList = (content: Content): content is readonly Content[] => Array.isArray(content);
export const isEmpty = (content: Content): boolean =>
  isList(content) ? content.every(isEmpty) : !content;

export const span = (style: (Span & { kind: "span" })["style"], text: string): Span => ({
  kind: "span",
  style,
  text,
});
export const tag = (text: string): Content => [" ", span("tag", text)];

export const paragraph = (body: Content, style?: ParagraphStyle): Block => ({
  kind: "paragraph",
  style,
  body,
});
export const unavailable = (...body: Content[]) => paragraph(body, "unavailable");
export const small = (...body: Content[]) => paragraph(body, "small");
export const table = <Row>(table: Table<Row>): Block => ({ kind: "table", table });
export const figure = <Row>(figure: Figure<Row>): Block => ({ kind: "figure", figure });
export const panels = <Row>(figures: Figure<Row>[]): Block => ({ kind: "panels", figures });
export const fold = (how: Fold, body: Content): Block => ({ kind: "fold", ...how, body });
export const group = (style: GroupStyle, ...body: Content[]): Content =>
  !isEmpty(body) && { kind: "group", style, body };
/** What stands as one, in a pair or a finding. */
export const together = (...body: Content[]): Block => ({ kind: "group", body });
export const sideBySide = (...body: Content[]) => group("pair", ...body);
export const heading = (body: Content): Block => ({ kind: "heading", level: 3, body });
export const subheading = (body: Content): Block => ({ kind: "heading", level: 4, body });
export const section = (name: string, title: string, ...body: Content[]): Content =>
  !isEmpty(body) && { kind: "section", name, body: [title && heading(title), body] };

/** Those that apply, as one text. */
export const sentences = (...all: MaybeText[]) => present(all).join(" ");

/** Keeps "p < 0.001" on one line. */
export function unbroken(text: string) {
  const pieces = text.split(/(\b\w{1,12} [=<>] [−\d∞]\S{0,15})/);
  return pieces.map((piece, index) => (index % 2 ? span("unbroken", piece) : piece));
}
