import type { Remedy } from "../../wasm/api/options.ts";
import type { Model, Report } from "../../wasm/api/report.ts";
import { findingsOf, isTaken } from "../../wasm/words/mended.ts";
import type { Content } from "../document/content.ts";

export const sameRemedy = (one: Remedy) => (other: Remedy) =>
  JSON.stringify(one.options) === JSON.stringify(other.options);

/** The remedies that are still to be taken, each once, with a word on those that mend a model. */
export function remediesView(
  all: Remedy[],
  model: Model,
  report: Report,
  leading = false,
): Content {
  const mending = findingsOf(model)
    .flatMap((finding) => finding.remedies)
    .filter(({ options }) => options.formula);
  const isMending = (remedy: Remedy) => mending.some(sameRemedy(remedy));
  const remedies = all.filter(
    (remedy, index) =>
      all.findIndex(sameRemedy(remedy)) === index &&
      !(isMending(remedy) && isTaken(remedy, report)),
  );
  const caveat = remedies.some(isMending)
    ? "That model will have been chosen on these data, so check it on new data."
    : undefined;
  return remedies.length > 0 && { kind: "remedies", remedies, leading, caveat };
}
