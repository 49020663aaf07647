import type { Options } from "../api/options.ts";
import type { Input } from "../api/table.ts";
import type { ByteSource } from "../input/byte_source.ts";
import { type OpenedInput, openInput } from "../input/open_input.ts";
import { loadColumns, openColumns } from "./column_feed.ts";
import { putChunk, unwrap } from "./instance.ts";
import type { Native } from "./native.ts";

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
    const { encoding, sheet, delimiter, decimal, headerRow } = options;
    const key = JSON.stringify([encoding, sheet, delimiter, decimal, headerRow]);
    if (this.#opened?.key !== key) {
      this.#opened = { key, input: await openInput(this.#input, options) };
    }
    const opened = this.#opened.input;
    if (this.#table?.key !== key || this.#table.native !== native) {
      this.#table = undefined;
      if ("columns" in opened) {
        await openColumns(native, opened.columns, options);
      } else {
        const { bytes, whole } = await opened.head();
        const length = putChunk(native, bytes);
        unwrap(native.openTable(length, whole, opened.totalBytes, JSON.stringify(opened.reading)));
      }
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
      await loadColumns(native, opened.columns, options, onProgress);
      return opened;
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
