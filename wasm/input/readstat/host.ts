/** Where bytes are in the parser's memory. A text ends at a zero. */
export type Address = number;

/** What wasm/readstat calls while it parses. What one of these throws ends the parsing. */
export interface Host {
  read(start: number, end: number, target: Address): void;
  /** Of a zlib stream. False unless it gives exactly `size` bytes. */
  inflate(source: Address, length: number, target: Address, size: number): boolean;
  encoding(name: Address): void;

  // While the file is described:
  /** Negative if the file does not say. */
  rows?(count: number): void;
  variable?(name: Address, label: Address, format: Address, labelSet: Address): void;
  valueLabel?(labelSet: Address, code: number, label: Address): void;
  wordLabel?(labelSet: Address, word: Address, label: Address): void;
  weight?(variable: number): void;

  // While its rows are read:
  wants?(variable: number): boolean;
  /** Whether to keep a number that the file declares missing. */
  keeps?(variable: number, code: number): boolean;
  /** For each wanted variable, at the end. `codes` is 0 for numbers. The words follow each other. */
  column?(rows: number, numbers: Address, codes: Address, words: Address, wordCount: number): void;
}

export interface Parser {
  HEAPU8: Uint8Array;
  /** With `mostRows` 0 it describes the file. → what went wrong, or "" */
  parseFile(
    format: string,
    size: number,
    mostRows: number,
    expectedRows: number,
    host: Host,
  ): string;
}

/** An instance of the engine, apart from the one that analyses: a damaged file may wreck it. */
export type NewParser = () => Promise<Parser>;
