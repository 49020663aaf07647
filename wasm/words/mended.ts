import type { Remedy } from "../api/options.ts";
import type { Model, Report } from "../api/report.ts";
import { isAvailable } from "../api/results.ts";

export const findingsOf = ({ search }: Model) => (isAvailable(search) ? search.findings : []);

type Found = ReturnType<typeof findingsOf>[number];

const unspaced = (text = "") => text.replace(/\s+/g, "");

/** The formula that a remedy adds after those that are there, without its spaces. */
const addedBy = ({ options }: Remedy) => unspaced([options.formula ?? []].flat().at(-1));

const isAdded = (remedy: Remedy, { kind, name }: Model) =>
  kind === "formula" && unspaced(name) === addedBy(remedy);

/** Whether the model that it would add is in the report already. */
export const isTaken = (remedy: Remedy, { models }: Report) =>
  models.some((model) => isAdded(remedy, model));

/** Without spaces, numbers of knots, or the difference between a product and its interaction. */
const outline = (formula: string) =>
  unspaced(formula)
    .replace(/(rcs\([^,]*),\d+\)/g, "$1)")
    .replaceAll("*", ":");

/** The formula that mends a finding, whether or not it is among the models. */
const mendingOf = ({ mended, remedies }: Found) =>
  unspaced(mended) || remedies.map(addedBy).find(Boolean);

/** Whether the model has the terms that mend the finding, whatever else has been edited. */
function mends(model: Model, finding: Found, faulty: Model): boolean {
  const had = faulty.kind === "formula" ? outline(faulty.name) : "";
  const added = outline(mendingOf(finding) ?? "")
    .replace(/^.*?~/, "")
    .split(finding.kind === "bend" ? /[+:]/ : "+")
    .filter((term) => !had.includes(term));
  const isSame = unspaced(model.name) === mendingOf(finding);
  return isSame || (added.length > 0 && added.every((term) => outline(model.name).includes(term)));
}

const before = (model: Model, { models }: Report) =>
  model.kind === "formula" ? models.slice(0, models.indexOf(model)) : [];

/** Whether this model mends a finding in an earlier one, and so was chosen on these data. */
export const isMended = (model: Model, report: Report) =>
  before(model, report).some((faulty) =>
    findingsOf(faulty).some((finding) => mends(model, finding, faulty)),
  );

/** The model whose intercept and slope this one refits, and nothing more. */
export const recalibrates = (model: Model, report: Report) =>
  before(model, report).find((faulty) =>
    findingsOf(faulty).some(
      (finding) => finding.kind === "recalibration" && mendingOf(finding) === unspaced(model.name),
    ),
  );
