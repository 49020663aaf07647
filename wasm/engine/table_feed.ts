import type { Options } from "../api/options.ts";
import type { Input } from "../api/table.ts";
import { type ByteSource, joined } from "../input/byte_source.ts";
import { openInput } from "../input/open/open_input.ts";
import type { OpenedInput, OpenedRows } from "../input/opened_input.ts";
import { loadColumns, openColumns } from "./column_feed.ts";
import { instantiate, putChunk, unwrap } from "./instance.ts";
import type { Native } from "./native.ts";

async function openRows(native: Native, rows: OpenedRows, reading: string) {
  const { head, totalBytes, workbook } = rows;
  const { bytes, whole } = await head();
  if (!workbook)
    return unwrap(native.openTable(putChunk(native, bytes), whole, totalBytes, reading));
  const { strings, ...about } = workbook;
  const length = putChunk(native, joined([strings, bytes]));
  return unwrap(
    native.openSheet(JSON.stringify(about), strings.length, length, whole, totalBytes, reading),
  );
}

/** Brings one input to the core, and no more often than the options require. */
export class TableFeed {
  readonly #input: Input | ByteSource;
  #opened?: { key: string; input: OpenedInput };
  #table?: { key: string; native: Native };

  constructor(input: Input | ByteSource) {
    this.#input = input;
  }

  /** Shows the core the head of the table, unless it has seen it as these options read it. */
  async open(native: Native, options: Options): Promise<OpenedInput> {
    const { encoding, sheet, delimiter, decimal, headerRow, missing, notMissing } = options;
    const reading = JSON.stringify({ delimiter, decimal, headerRow, missing, notMissing });
    // A reader needs `notMissing` too, for the codes that a file itself declares missing.
    const opening = JSON.stringify([encoding, sheet, notMissing]);
    if (this.#opened?.key !== opening) {
      this.#opened = { key: opening, input: await openInput(this.#input, options, instantiate) };
    }
    const key = opening + reading;
    const opened = this.#opened.input;
    if (this.#table?.key !== key || this.#table.native !== native) {
      this.#table = undefined;
      if ("columns" in opened) await openColumns(native, opened.columns, reading);
      else await openRows(native, opened, reading);
      this.#table = { key, native };
    }
    return opened;
  }

  /** Streams the input through the core until it holds the columns that these options use. */
  async load(
    native: Native,
    options: Options,
    onProgress: (fraction: number) => void,
  ): Promise<OpenedInput> {
    const opened = await this.open(native, options);
    if ("columns" in opened) {
      const labels = await loadColumns(native, opened.columns, options, onProgress);
      return labels ? { ...opened, source: { ...opened.source, labels } } : opened;
    }
    while (unwrap<boolean>(native.startPass(JSON.stringify(options)))) {
      let bytes = 0;
      for await (const chunk of opened.chunks()) {
        unwrap(native.feed(putChunk(native, chunk)));
        bytes += chunk.length;
        onProgress(opened.totalBytes > 0 ? Math.min(1, bytes / opened.totalBytes) : 0);
      }
      unwrap(native.finishPass());
    }
    return opened;
  }
}
