/** A date counts days from 1970, and a time days from midnight. */
export type Unit = "date" | "time";

/** A column's cells. A number is NaN where the cell is missing, or is text. */
export interface TypedValues {
  numbers: ArrayLike<number>;
  /** Each cell's index in `words`, and −1 where it is no text. Absent if no cell is. */
  codes?: Int32Array;
  words?: string[];
  /** Value labels, of any of its numbers. */
  labels?: [code: number, label: string][];
  /** Where `words` are labels: the text that the file stores for each. */
  wordLabels?: [code: string, label: string][];

  unit?: Unit;
  /** Why the column cannot be used. It is refused only if it is. */
  fault?: { code: string; message: string; column: string };
}

/** A table whose cells have their types already, so that nothing is printed and parsed again. */
export interface TypedColumns {
  names: string[];
  /** Each variable's label, or "". */
  labels?: string[];
  /** Not every format counts them in advance. */
  rows?: number;
  /** What the first row is called in messages. */
  firstLine: number;
  /** The column by which the file's own program weights its cases. */
  weight?: number;
  /** At most `rows` of each of these columns, in turn. Each is valid until the next is asked for. */
  read(
    columns: number[],
    rows: number,
    onProgress?: (fraction: number) => void,
  ): AsyncIterable<TypedValues>;
}

/** Numbers the different words of a column. */
export class WordCodes {
  readonly #codes = new Map<string, number>();

  codeOf(word: string): number {
    let code = this.#codes.get(word);
    if (code === undefined) {
      code = this.#codes.size;
      this.#codes.set(word, code);
    }
    return code;
  }

  /** For a file's text, which may be padded, and is missing if it is empty. */
  codeOfPadded(text: string): number {
    const word = text.trim().normalize();
    return word === "" ? -1 : this.codeOf(word);
  }

  get words(): string[] {
    return [...this.#codes.keys()];
  }
}
