import {
  analyze,
  type Input,
  type Options,
  Refusal,
  type RefusalDetail,
  type Remedy,
} from "../../../wasm/index.ts";

/** What an analysis that must be refused was refused with. */
export async function refusalOn(input: Input, options: Options): Promise<RefusalDetail> {
  try {
    await analyze(input, options);
  } catch (error) {
    if (error instanceof Refusal) return error.detail;
    throw error;
  }
  throw new Error("It was not refused.");
}

export const withRemedy = (options: Options, remedy: Remedy) =>
  ({ ...options, ...remedy.options }) as Options;
