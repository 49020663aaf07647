import type { Remedy } from "../api/options.ts";
import { Refusal } from "../api/refusal.ts";

/** `kind` is what the file is, such as "Parquet file". */
export function damaged(kind: string, cause = ""): Refusal {
  const why = cause && ` (${cause.replace(/^./, (letter) => letter.toLowerCase())})`;
  return refusal(
    "damaged-file",
    `The ${kind} is cut off or damaged${why}, so rows may be lost. Copy or save it again.`,
  );
}

/** A refusal of the file as a whole, which has no line or column. */
export function refusal(code: string, message: string, remedies: Remedy[] = []): Refusal {
  return new Refusal({ code, message, remedies });
}
