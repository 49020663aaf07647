import { html, nothing } from "lit";
import type { Options } from "../../wasm/api/options.ts";
import { groupingTerms } from "../../wasm/words/glossary.ts";
import type { Choice } from "../controls/fields.ts";
import { fold, selectField, switchField, textField, tickField } from "../controls/fields.ts";
import { hasManyLevels, withoutSearch } from "./choices.ts";
import { type Form, optionalColumnField, type TableForm } from "./form.ts";
import { searchFields, timeFields } from "./study_fields.ts";

/** What the reader is told an option is, where its name alone would not do. */
const shortNames: Partial<Record<keyof Options, string>> = {
  prob: "predictions",
  freq: "frequency",
  groupBy: "classes",
  grouping: "rule",
  binEps: "rounding",
  dfReduce: "df reduction",
  by: "subgroups",
  smooth: "curve",
  family: "kind of outcome",
  level: "order of levels",
  ref: "reference level",
  headerRow: "line of headings",
  decimal: "decimal mark",
  where: "choice of rows",
  notMissing: "values that are not missing",
  validate: "validation runs",
  firth: "Firth's penalty",
  time: "follow-up time",
  competing: "competing events",
  censoring: "censoring curves",
  across: "other columns",
  over: "periods",
  dateOrder: "order of dates",
  sample: "kind of sample",
  risks: "score's risks",
};

export const shortName = (name: keyof Options) => shortNames[name] ?? name;

/** An option and its value, in words. */
export const setting = (options: Options, name: keyof Options) =>
  options[name] === true
    ? shortName(name)
    : `${shortName(name)}: ${[options[name]].flat().join(", ")}`;

/** A fold that names, while shut, those of its options that are set. */
function optionFold(title: string, { options }: Form, names: (keyof Options)[], body: unknown) {
  const state = names
    .filter((name) => options[name] !== undefined)
    .map((name) => setting(options, name));
  return fold(title, state.join(", "), body);
}

const rules = (["quantile", "stata", "sas", "spss", "variance", "width"] as const).map(
  (rule): Choice => [rule, groupingTerms[rule].name],
);

export function groupingFold(form: TableForm) {
  const { field } = form;
  const fields = html`${textField(field("groups", "Number of groups", "10 is usual. Type auto to let it grow with the rows."), "10")}
    ${selectField(field("grouping", "Grouping rule", "Packages cut the groups differently, which can move the p-value."), [["", "Default"], ...rules])}
    ${textField(field("binEps", "Round predictions to", "Before grouping only, so that near ties stay together."), "no rounding")}`;
  return optionFold("Groups", form, ["groups", "grouping", "binEps"], fields);
}

export function countsFold(form: TableForm) {
  const { field, change } = form;
  const trials = field("trials", "Trials", "If each row counts events out of so many trials.");
  const setTrials = (column: string) =>
    change({ trials: column || null, event: null, family: null, level: null });
  const fields = html`${optionalColumnField(form, field("freq", "Frequency", "If each row stands for so many identical rows."))}
    ${optionalColumnField(form, { ...trials, set: setTrials })}
    ${optionalColumnField(form, field("groupBy", "Classes", "Use your own groups, such as rating grades, in the test."))}`;
  return optionFold("Counts and classes", form, ["freq", "trials", "groupBy"], fields);
}

export function subgroupField(form: TableForm) {
  const hint = "A model can be right overall and wrong for one sex, site or year.";
  return optionalColumnField(form, form.field("by", "Subgroups by", hint));
}

export function checksFold(form: TableForm) {
  const { field, options, change, roles } = form;
  const searchHint = "Bends, interactions, and subgroups that are off.";
  const validateHint = "Refits the model to correct its figures for overfitting. 0 for none.";
  const search = field("search", "Search for what the model misses", searchHint);
  const validate = () => field("validate", "Validation runs", validateHint);
  const fields = html`${tickField(search, options.search !== "off", (isOn) => change(isOn ? { search: null } : withoutSearch))}
    ${searchFields(form)}
    ${roles.formulas.length > 0 ? textField(validate(), "200, if that is quick") : nothing}
    ${textField(field("threshold", "Decision threshold", "The risk at which you would act, such as 20\u00a0% or 0.2."), "none")}`;
  return optionFold(
    "Further checks",
    form,
    ["search", "validate", "threshold", "across", "over", "dateOrder", "correlation"],
    fields,
  );
}

const ofDesign = ["time", "censoring", "cluster", "weight", "strata", "imputation"] as const;

export function designFold(form: TableForm) {
  const { field, options, preview, roles } = form;
  if (preview.columns.length <= 2 && !ofDesign.some((name) => options[name])) return nothing;
  const takesTime = options.time || (roles.formulas.length === 0 && !hasManyLevels(options));
  const fields = html`${takesTime ? timeFields(form) : nothing}
    ${optionalColumnField(form, field("cluster", "Clusters", "Rows that belong together, such as a patient's visits or a hospital's patients."))}
    ${optionalColumnField(form, field("weight", "Sampling weights", "How many people each row stands for, as in a case-control sample or a survey."))}
    ${optionalColumnField(form, field("strata", "Strata", "The parts of the population that were sampled apart."))}
    ${optionalColumnField(form, field("imputation", "Imputed copies", "The column that numbers the copies in a long file, such as .imp."))}`;
  return optionFold("How were these rows collected?", form, [...ofDesign], fields);
}

export function resamplingFold(form: Form) {
  const { field } = form;
  const fields = html`${textField(field("bootstrap", "Bootstrap runs", "Finds p-values by simulation, which helps with small counts. Try 1000."), "none")}
    ${textField(field("subsamples", "Lai–Liu subsamples", "An older remedy for large samples. Its authors draw 1000."), "none")}
    ${textField(field("seed", "Seed", "The same seed gives the same draws."), "fixed")}`;
  return optionFold("Bootstrap", form, ["bootstrap", "subsamples", "seed"], fields);
}

const smoothers: Choice[] = [
  ["spline", "Spline"],
  ["lowess", "Lowess"],
];

export function testFold(form: Form, hasCurve: boolean) {
  const { field, options } = form;
  const curve = () => ({
    ...field("smooth", "Calibration curve", "Only the spline has a confidence band."),
    value: options.smooth ?? "spline",
  });
  const fields = html`${hasCurve ? switchField(curve(), smoothers) : nothing}
    ${textField(field("alpha", "Significance level", "0.05 also gives 95\u00a0% intervals."), "0.05")}
    ${textField(field("n0", "Reference size, n0", "The large-sample test tolerates a misfit that would be borderline in this many rows."), "1,000,000")}
    ${textField(field("epsilon0", "Tolerance, epsilon0", "That tolerance given directly, in place of n0."), "from n0")}
    ${textField(field("dfReduce", "Reduction in df", "Groups minus degrees of freedom: 2 on the model's own rows, else 0."), "automatic")}
    ${textField(field("df", "Degrees of freedom", "Overrides the rule above."), "automatic")}`;
  return optionFold(
    "Fine print",
    form,
    ["smooth", "alpha", "n0", "epsilon0", "df", "dfReduce"],
    fields,
  );
}
