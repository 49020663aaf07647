import type { StatisticalFormat } from "../../api/table.ts";
import { type ByteSource, lettersOf } from "../byte_source.ts";
import { damaged } from "../damaged.ts";
import { unreadFormat } from "../file_format.ts";
import { unzlibAtOnce } from "../packing/inflate.ts";
import type { Address, Host, Parser } from "./host.ts";
import { checkOneMember, kindsOfFile } from "./soundness.ts";

export type SeekableFile = Required<Pick<ByteSource, "size" | "readNow">>;

/** A parser, served with one file. */
export class HostedParser {
  /** What the file says that its text is in. */
  encoding?: string;
  readonly #parser: Parser;
  readonly #file: SeekableFile;
  readonly #format: StatisticalFormat;

  constructor(parser: Parser, file: SeekableFile, format: StatisticalFormat) {
    this.#parser = parser;
    this.#file = file;
    this.#format = format;
  }

  get memory(): Uint8Array {
    return this.#parser.HEAPU8;
  }

  /** Valid until the parser goes on. */
  textAt(address: Address): Uint8Array {
    return this.memory.subarray(address, this.memory.indexOf(0, address));
  }

  /** After a refusal the parser is of no more use. */
  parse(
    mostRows: number,
    expectedRows: number,
    listener: Partial<Host>,
    onProgress?: (fraction: number) => void,
  ) {
    const kind = kindsOfFile[this.#format];
    const host: Host = {
      ...listener,
      read: (start, end, target) => {
        const bytes = this.#file.readNow(start, end);
        if (this.#format === "xpt") checkOneMember(bytes, start);
        this.memory.set(bytes, target);
        // Short reads are of the skimming, which may start from the end.
        if (end - start > 1e5) onProgress?.(end / this.#file.size);
      },
      inflate: (source, length, target, size) => this.#inflate(source, length, target, size),
      encoding: (name) => (this.encoding = lettersOf(this.textAt(name))),
    };
    let fault: string;
    try {
      fault = this.#parser.parseFile(this.#format, this.#file.size, mostRows, expectedRows, host);
    } catch (error) {
      const isWreck = error instanceof WebAssembly.RuntimeError && !/OOM|alloc/.test(error.message);
      throw isWreck ? damaged(kind) : error;
    }
    if (/compression|version/i.test(fault)) {
      throw unreadFormat(
        `a kind of ${kind} (${fault.toLowerCase()})`,
        "Save it again with the usual settings, or as CSV.",
      );
    }
    if (fault) throw damaged(kind, fault);
  }

  #inflate(source: Address, length: number, target: Address, size: number): boolean {
    try {
      const bytes = unzlibAtOnce(this.memory.subarray(source, source + length), size);
      this.memory.set(bytes, target);
      return bytes.length === size;
    } catch {
      return false;
    }
  }
}
