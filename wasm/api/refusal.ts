import type { Remedy } from "./options.ts";

/** A refusal as plain data, which can cross from a worker. */
export interface RefusalDetail {
  code: string;
  /** Whole sentences that name the cause and the way out, in words that suit every door. */
  message: string;
  line?: number;
  column?: string;
  value?: string;
  /** For a formula: the text at fault, and the place in it, in characters from 0. */
  formula?: string;
  position?: number;
  remedies: Remedy[];
}

/** The input or the options cannot be analysed as they stand. */
export class Refusal extends Error {
  override readonly name = "Refusal";
  readonly detail: RefusalDetail;

  constructor(detail: RefusalDetail) {
    super(detail.message);
    this.detail = detail;
  }
}

export const refusal = (code: string, message: string, remedies: Remedy[] = []) =>
  new Refusal({ code, message, remedies });

export function refuse(code: string, message: string): never {
  throw refusal(code, message);
}

/** How a result crosses from the core or from a worker: a thrown refusal would lose its detail. */
export type Answer<T> = { value: T } | { refusal: RefusalDetail };

export async function answerOf<T>(work: () => Promise<T>): Promise<Answer<T>> {
  try {
    return { value: await work() };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.detail };
    throw error;
  }
}

export function valueIn<T>(answer: Answer<T>): T {
  if ("refusal" in answer) throw new Refusal(answer.refusal);
  return answer.value;
}
