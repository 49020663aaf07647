import type { Options } from "../../api/options.ts";
import type { StatisticalFormat } from "../../api/table.ts";
import { type ByteSource, chunksOf, lettersOf, longChunkBytes } from "../byte_source.ts";
import { inMemory } from "../in_memory.ts";
import type { OpenedColumns } from "../opened_input.ts";
import { type TypedValues, WordCodes } from "../typed_columns.ts";
import { type Calendar, calendarOf } from "./date_formats.ts";
import { decoderFor } from "./file_text.ts";
import type { Address, Host, NewParser } from "./host.ts";
import { HostedParser, type SeekableFile } from "./hosted_parser.ts";
import { checkSoundness } from "./soundness.ts";

type Decode = (bytes: Uint8Array) => string;
type Place = Parameters<Required<Host>["column"]>;

interface Variable {
  valueLabels: [code: number, label: string][];
  wordLabels: [word: string, label: string][];
  calendar?: Calendar;
}

/** The text is left as bytes, as a file may name its encoding last. */
function describe(parser: HostedParser) {
  const copyAt = (address: Address) => parser.textAt(address).slice();
  const lettersAt = (address: Address) => lettersOf(parser.textAt(address));
  const variables: { name: Uint8Array; label: Uint8Array; display: string; labelSet: string }[] =
    [];
  const labelSets = new Map<string, Map<number, Uint8Array>>();
  const wordLabels: { labelSet: string; word: Uint8Array; label: Uint8Array }[] = [];
  const shape: { rows?: number; weight?: number } = {};
  parser.parse(0, 0, {
    rows: (count) => (shape.rows = count < 0 ? undefined : count),
    weight: (variable) => (shape.weight = variable),
    variable: (name, label, display, labelSet) =>
      variables.push({
        name: copyAt(name),
        label: copyAt(label),
        display: lettersAt(display),
        labelSet: lettersAt(labelSet),
      }),
    wordLabel: (labelSet, word, label) =>
      wordLabels.push({ labelSet: lettersAt(labelSet), word: copyAt(word), label: copyAt(label) }),
    valueLabel(labelSet, code, label) {
      const name = lettersAt(labelSet);
      if (Number.isFinite(code))
        labelSets.set(name, (labelSets.get(name) ?? new Map()).set(code, copyAt(label)));
    },
  });
  return { variables, labelSets, wordLabels, shape };
}

/** As with numbers, labels count only if every word has its own. Words that spell numbers become labelled numbers. */
function labelled(
  values: Required<Pick<TypedValues, "numbers" | "codes" | "words">>,
  wordLabels: Variable["wordLabels"],
): TypedValues {
  const labels = new Map(wordLabels);
  const words = values.words.map((word) => labels.get(word) ?? "");
  if (words.includes("") || new Set(words).size < words.length) return values;
  if (!values.words.every((word) => String(Number(word)) === word))
    return { ...values, words, wordLabels };
  return {
    numbers: Float64Array.from(values.codes, (code) => Number(values.words[code])),
    labels: words.map((label, at) => [Number(values.words[at]), label]),
  };
}

function valuesAt(
  parser: HostedParser,
  [rows, numbersAt, codesAt, wordsAt, wordCount]: Place,
  variable: Variable,
  decode: Decode,
): TypedValues {
  const { buffer } = parser.memory;
  const numbers = new Float64Array(buffer, numbersAt, rows);
  const { calendar, valueLabels } = variable;
  if (codesAt === 0) {
    return calendar
      ? { numbers: numbers.map(calendar.days), unit: calendar.unit }
      : { numbers, labels: valueLabels };
  }
  const words = new WordCodes();
  const recoded = Array.from({ length: wordCount }, () => {
    const bytes = parser.textAt(wordsAt);
    wordsAt += bytes.length + 1;
    return words.codeOfPadded(decode(bytes));
  });
  const codes = new Int32Array(buffer, codesAt, rows);
  if (recoded.some((code, old) => code !== old))
    codes.set(codes.map((code) => recoded[code] ?? -1));
  const values = { numbers, codes, words: words.words };
  return variable.wordLabels.length > 0 ? labelled(values, variable.wordLabels) : values;
}

/** A file of SPSS, Stata or SAS. */
export async function openStatisticalFile(
  given: ByteSource,
  format: StatisticalFormat,
  options: Options,
  newParser: NewParser,
): Promise<OpenedColumns> {
  await checkSoundness(given, format);
  const elsewhere = "Use the command line, which reads it in pieces.";
  const file = (
    given.readNow ? given : await inMemory(chunksOf(given, longChunkBytes), given.size, elsewhere)
  ) as SeekableFile;
  const start = async () => new HostedParser(await newParser(), file, format);
  let idle: HostedParser | undefined = await start();

  const { variables: described, labelSets, wordLabels, shape } = describe(idle);
  const source = { format, encoding: "utf-8" };
  const decode = decoderFor(idle.encoding, options.encoding, source);
  const textOf = (bytes: Uint8Array) => decode(bytes).trim().normalize();
  const variableAt = (index: number): Variable => {
    const { labelSet = "", display = "" } = described[index] ?? {};
    const labels = Array.from(labelSets.get(labelSet) ?? [], ([code, label]): [number, string] => [
      code,
      textOf(label),
    ]);
    return {
      valueLabels: labels.filter(([, label]) => label !== ""),
      wordLabels: wordLabels
        .filter((one) => one.labelSet === labelSet)
        .map(({ word, label }) => [textOf(word), textOf(label)]),
      calendar: calendarOf(format, display),
    };
  };
  const spared = [options.notMissing ?? []].flat().map((text) => String(text).trim().toLowerCase());
  const keeps = (index: number, code: number) =>
    spared.some(
      (text) =>
        (text !== "" && Number(text) === code) ||
        variableAt(index).valueLabels.some(
          ([own, label]) => own === code && label.toLowerCase() === text,
        ),
    );

  async function* read(
    columns: number[],
    mostRows: number,
    onProgress?: (fraction: number) => void,
  ) {
    const parser = idle ?? (await start());
    idle = undefined;
    const wanted = new Set(columns);
    const found: number[] = [];
    const places = new Map<number | undefined, Place>();
    const listener: Partial<Host> = {
      wants: (index) => wanted.has(index) && found.push(index) > 0,
      keeps,
      column: (...place) => places.set(found[places.size], place),
    };
    // A header may claim any number of rows, so room is taken only for what the file could hold.
    parser.parse(mostRows, Math.min(mostRows, shape.rows ?? 0, file.size), listener, onProgress);
    for (const index of columns) {
      yield valuesAt(parser, places.get(index) ?? [0, 0, 0, 0, 0], variableAt(index), decode);
    }
    // A parser's memory never shrinks, so one that has grown is let go.
    if (parser.memory.length <= 1 << 25) idle = parser;
  }

  const names = described.map(({ name }) => textOf(name));
  return {
    source,
    columns: {
      ...shape,
      names,
      labels: described.map(({ label }) => textOf(label)),
      firstLine: 1,
      read,
    },
  };
}
