import { type Refusal, refusal } from "../api/refusal.ts";

/** `kind` is what the file is, such as "Parquet file". */
export function damaged(kind: string, cause = ""): Refusal {
  const why = cause && ` (${cause.replace(/^./, (letter) => letter.toLowerCase())})`;
  return refusal(
    "damaged-file",
    `The ${kind} is cut off or damaged${why}, so rows may be lost. Copy or save it again.`,
  );
}
