// Edits a formula as text, for the predictor ticks. Its meaning and its errors are the core's job.

import { columnsIn, cutBefore, quoted, quotedLevel, tokens, unquoted } from "./expression_text.ts";

export type TermForm = "plain" | "category" | "spline";

function termOf(column: string, form: TermForm): string {
  const name = quoted(column);
  return { plain: name, category: `factor(${name})`, spline: `rcs(${name}, 4)` }[form];
}

/** The term without its spaces, and with x for the column; "" if it holds any other. */
function shapeOf(term: string, column: string): string {
  if (columnsIn(term).join() !== column) return "";
  return tokens(term)
    .map((token) => (!/^["']/.test(token) && unquoted(token) === column ? "x" : token.trim()))
    .join("");
}

const withReferenceShape = /^relevel\((?:x|factor\(x\)),(?:ref=)?(.+)\)$/s;

/** The form in which the term holds the column, if that is all it holds. */
function formIn(term: string, column: string): TermForm | undefined {
  const shape = shapeOf(term, column);
  if (shape === "x") return "plain";
  if (shape === "factor(x)" || withReferenceShape.test(shape)) return "category";
  return /^rcs\(x(,\d+)?\)$/.test(shape) ? "spline" : undefined;
}

/** The parts of a product, each with the operator before it. */
const factorsOf = (term: string) =>
  cutBefore(["-", "*", ":"], term).map((part) => {
    const operator = part.match(/^[-*:]/)?.[0] ?? "";
    return { operator, factor: part.slice(operator.length).trim() };
  });

export class FormulaText {
  /** The left side, as written. */
  readonly #left: string;
  /** Terms that are taken away keep their minus sign. */
  readonly #terms: string[];

  /** `candidates` are the columns that a dot stands for, if they are not the outcome. Without them it stays. */
  constructor(text: string, candidates?: string[]) {
    const [left = "", right = "~"] = cutBefore(["~"], text);
    this.#left = left;
    const terms = cutBefore(["+", "-"], right.slice(1))
      .map((term) => term.replace(/^\+\s*/, ""))
      .filter((term) => term !== "" && term !== "1");
    this.#terms = candidates && terms.includes(".") ? this.#withoutDot(terms, candidates) : terms;
  }

  #withoutDot(terms: string[], candidates: string[]): string[] {
    const takesAway = (term: string, column: string) =>
      term.startsWith("-") && formIn(term.slice(1), column) === "plain";
    const kept = candidates.filter(
      (column) => column !== this.outcome && !terms.some((term) => takesAway(term, column)),
    );
    return terms
      .filter((term) => !candidates.some((column) => takesAway(term, column)))
      .flatMap((term) => (term === "." ? kept.map(quoted) : [term]));
  }

  get outcome(): string | undefined {
    return columnsIn(this.#left)[0];
  }

  uses(column: string): boolean {
    return this.#terms.some((term) => !term.startsWith("-") && columnsIn(term).includes(column));
  }

  /** How the column enters on its own, if it does. */
  formOf(column: string): TermForm | undefined {
    return this.#terms.map((term) => formIn(term, column)).find(Boolean);
  }

  /** The level that the column's others are compared with; "" for the first. */
  referenceOf(column: string): string {
    const shapes = this.#terms.flatMap(factorsOf).map(({ factor }) => shapeOf(factor, column));
    return unquoted(
      shapes.map((shape) => shape.match(withReferenceShape)?.[1]).find(Boolean) ?? "",
    );
  }

  /** Sets that level, in interactions too. With none, the column enters in the form `otherwise`. */
  withReference(column: string, level: string, otherwise: TermForm): string {
    const wanted = level
      ? `relevel(${termOf(column, "category")}, ref = ${quotedLevel(level)})`
      : termOf(column, otherwise);
    const spaced: Record<string, string> = { "*": " * ", "-": "- " };
    const rewritten = (term: string) =>
      factorsOf(term)
        .map(({ operator, factor }) => {
          const isIt = ["plain", "category"].includes(formIn(factor, column) ?? "");
          return (spaced[operator] ?? operator) + (isIt ? wanted : factor);
        })
        .join("");
    return written(this.#left, this.#terms.map(rewritten));
  }

  withOutcome(column: string): string {
    return written(quoted(column), this.#termsWithout(column));
  }

  /** Adds the column, or changes the form in which it enters on its own. */
  with(column: string, form: TermForm): string {
    const at = this.#terms.findIndex((term) => formIn(term, column));
    const terms = this.#terms.toSpliced(at < 0 ? Infinity : at, 1, termOf(column, form));
    return written(this.#left, terms);
  }

  withOnly(terms: string): string {
    return written(this.#left, [terms]);
  }

  without(column: string): string {
    return written(this.#left, this.#termsWithout(column));
  }

  /** Taking `a` out of `a * b` leaves `b`. Any other term that holds it goes whole. */
  #termsWithout(column: string): string[] {
    return this.#terms
      .map((term) =>
        cutBefore(["*"], term)
          .map((factor) => factor.replace(/^\*\s*/, ""))
          .filter((factor) => !columnsIn(factor).includes(column))
          .join(" * "),
      )
      .filter(Boolean);
  }
}

function written(left: string, terms: string[]): string {
  const right = terms.map((term, at) => (at === 0 || term.startsWith("-") ? term : `+ ${term}`));
  return `${left} ~ ${right.join(" ")}`.trim();
}
