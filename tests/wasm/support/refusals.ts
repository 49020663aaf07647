import {
  analyze,
  type Input,
  type Options,
  Refusal,
  type RefusalDetail,
  type Remedy,
} from "../../../wasm/index.ts";

/** What work that must be refused was refused with. */
export async function refusalOf(work: Promise<unknown> | (() => unknown)): Promise<RefusalDetail> {
  try {
    await (typeof work === "function" ? work() : work);
  } catch (error) {
    if (error instanceof Refusal) return error.detail;
    throw error;
  }
  throw new Error("It was not refused.");
}

export const refusalOn = (input: Input, options: Options) => refusalOf(analyze(input, options));

export const withRemedy = (options: Options, remedy: Remedy) =>
  ({ ...options, ...remedy.options }) as Options;
