import { type Content, isList, type VerdictBlock } from "../web/document/content.ts";
import type { Table } from "../web/document/table.ts";
import { type Block, isTooWide, joinBlocks, table, wrapped } from "./layout.ts";
import { remedyText } from "./refusal_text.ts";

/** As one line. */
function wordsOf(content: Content): string {
  if (!content || typeof content === "string") return content || "";
  if (isList(content)) return content.map(wordsOf).join("");
  if (content.kind === "span" && ["tag", "interval"].includes(content.style))
    return `(${content.text})`;
  if (content.kind === "mark") return `${content.sign} ${wordsOf(content.body)}`;
  if (content.kind === "break") return " ";
  if ("text" in content) return content.text;
  return "body" in content && typeof content.body !== "function" ? wordsOf(content.body) : "";
}

const styleOf = (part: Content) => typeof part === "object" && "style" in part && part.style;

const partsOf = (content: Content): Content[] =>
  isList(content) ? content.flatMap(partsOf) : [content];

/** Of a row's remark, what the reader must not miss. Its explanations would bury the table. */
const warningsIn = (content: Content) =>
  partsOf(content)
    .filter((part) => styleOf(part) === "caution" || styleOf(part) === "unavailable")
    .map(wordsOf);

const bullet = (text: string) => wrapped(text, "    ", "  - ");

const isInterval = (part: Content) => styleOf(part) === "interval";
const isMark = (part: Content) =>
  typeof part === "object" && "kind" in part && part.kind === "mark";

/** A row as two lines, with its intervals beneath its estimates; or as one, if it has none. */
function stacked(row: Content[]): string[][] {
  const [above = [], beneath = []] = [false, true].map((wanted) =>
    row.map((cell) => wordsOf(partsOf(cell).filter((part) => isInterval(part) === wanted)).trim()),
  );
  return beneath.some(Boolean) ? [above, beneath.map((text) => text.slice(1, -1))] : [above];
}

function tableLines({ caption, untitled, columns, rows, remark, footnote }: Table<unknown>): Block {
  const cells = rows.map((row) => columns.map((column) => column.show(row)));
  const laidOut = (lines: string[][]) =>
    table(
      columns.map(({ heading }) => heading),
      lines,
      columns.map(({ numeric }) => numeric),
    );
  const plain = laidOut(cells.map((row) => row.map(wordsOf)));
  const warnings = rows.flatMap((row, at) =>
    warningsIn(remark?.(row)).map((text) => `${wordsOf(cells[at]?.[0])}: ${text}`),
  );
  // The footnote says what the marks mean.
  const closing = partsOf(cells).some(isMark)
    ? wrapped(wordsOf(footnote), "  ")
    : warningsIn(footnote).flatMap(bullet);
  return [
    ...(untitled ? [] : wrapped(caption, "  ")),
    ...(isTooWide(plain) ? laidOut(cells.flatMap(stacked)) : plain),
    ...warnings.flatMap(bullet),
    ...closing,
  ];
}

function verdictLines({ whose, headline, body, actions }: VerdictBlock, full: boolean): Block {
  const name = whose ? `${wordsOf(whose)}: ` : "";
  return [...wrapped(`${name}${wordsOf(headline)}.`), ...blockLines([body, actions], full)];
}

function blockLines(content: Content, full: boolean): Block {
  const linesOf = (inner: Content) => blockLines(inner, full);
  if (!content) return [];
  if (isList(content)) return content.flatMap(linesOf);
  if (typeof content === "string") return wrapped(content, "  ");
  switch (content.kind) {
    case "section": {
      const lines = linesOf(content.body);
      return lines.length > 0 ? ["", ...lines] : [];
    }
    case "heading":
      return content.level === 3 ? [wordsOf(content)] : [`  [${wordsOf(content)}]`];
    case "paragraph":
      return content.style === "facts small" ? [] : wrapped(wordsOf(content), "  ");
    case "verdict":
      return verdictLines(content, full);
    case "verdicts":
      return content.rows.flatMap((row) => verdictLines(row, full));
    case "list":
      return [
        content.label,
        ...content.items.flatMap(({ body }) =>
          linesOf(body).map((line, at) => (at === 0 ? "  -" : "   ") + line.slice(1)),
        ),
      ];
    case "remedies":
      return [
        ...content.remedies.map((remedy) => `    ${remedyText(remedy)}`),
        ...(content.caveat ? wrapped(content.caveat, "    ") : []),
      ];
    case "code":
      return [`  ${content.text}`];
    case "table":
      return tableLines(content.table);
    case "fold": {
      const lines = full || content.open || content.essential ? linesOf(content.body) : [];
      return lines.length > 0 ? [...linesOf(content.summary), ...lines] : [];
    }
    case "group":
      return linesOf(content.body);
    default:
      return [];
  }
}

/**
 * The document without its plots and buttons. Its texts must be harmless already. Unless it is
 * `full`, what the page folds away is left out.
 */
export const documentText = (opening: Block, content: Content, full = true) =>
  joinBlocks([[...opening, ...blockLines(content, full)]]);
