import { remedies } from "./options.ts";
import { count, each, flag, list, type Of, oneOf, text, wordOf } from "./shape.ts";

/** One thing that the core has concluded, and where in the same report its figures are. */
const claim = {
  kind: wordOf(
    "finding total slope intercept departure group subgroup place contrast term cell small-gap",
    "wide-gap few-events holds-overall late default-level default-shape noise",
  ),
  /** Its index among the findings, departures, groups, subgroups, points or terms; and that of its subgroup or series. */
  ...each("at? within?", count),
  /** It is about this one of the model's `outcomes`. */
  "outcome?": count,
  /** It may be chance. */
  "hint?": flag,
};
export type Claim = Of<typeof claim>;
export const claims = list(claim);

/** "none": these data allow no verdict. */
export const finding = oneOf("misfit", "overfitted", "mixed", "no-evidence", "none");
export type Finding = Of<typeof finding>;

export const verdict = {
  finding,
  /** Which part of the rule gave it. */
  "reason?": wordOf(
    "one-outcome failed-fit doubtful-roles possible-imputations possible-censoring own-rates",
    "hard-classes bare-score no-test too-few reversed defaults search brant lipsitz advised-test",
    "sparse-groups few-events open-sample impossible-outcome shrinkage nothing-found",
  ),
  /** What the words say, the weightiest first. */
  "claims?": claims,
  /** A few words, with no full stop. */
  headline: text,
  /** With the headline, 60 words at most, besides any notes that stand in it. */
  details: list(text),
  /** What to do about it. */
  "remedies?": remedies,
  /** The codes of the notes that it already speaks of. */
  "notes?": list(text),
  /** And of those whose further checks it offers. */
  "offers?": list(text),
};
export type Verdict = Of<typeof verdict>;
export type VerdictReason = NonNullable<Verdict["reason"]>;
