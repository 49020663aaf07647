import { html, nothing } from "lit";
import type { Mode } from "../../wasm/api/option_spec.ts";
import type { RefusalDetail } from "../../wasm/api/refusal.ts";
import { switchField } from "../controls/fields.ts";
import { hasManyLevels } from "../setup/choices.ts";
import { equationFields } from "../setup/equation_fields.ts";
import { firstRows } from "../setup/first_rows.ts";
import { formOf, type TableForm, tableFormOf } from "../setup/form.ts";
import { formatFold, sheetField } from "../setup/format_fold.ts";
import { addedFormulaFields, formulaFields } from "../setup/formula_fields.ts";
import { modeOf, type Way } from "../setup/modes.ts";
import {
  checksFold,
  countsFold,
  designFold,
  groupingFold,
  resamplingFold,
  subgroupField,
  testFold,
} from "../setup/option_folds.ts";
import { outcomeFields } from "../setup/outcome_fields.ts";
import { countFields, predictionFields, sampleQuestion } from "../setup/prediction_fields.ts";
import { rowsFold } from "../setup/rows_fold.ts";
import { scoreFields } from "../setup/score_fields.ts";
import { horizonField } from "../setup/study_fields.ts";
import type { Analysis } from "./analysis.ts";

function modeField({ roles }: TableForm, analysis: Analysis) {
  const set = (mode: string) => analysis.goTo(analysis.shelf.wayIn(mode as Mode));
  return html`<div class="two-by-two">
    ${switchField({ id: "mode", label: "What to check", value: modeOf(roles.way), set }, [
      ["predictions", "Predictions in the file"],
      ["equation", "A published equation or score"],
      ["formula", "A model fitted here"],
      ["table", "Counts by group"],
    ])}
  </div>`;
}

function publishedFields(form: TableForm) {
  const { way } = form.roles;
  const set = (chosen: string) => form.goTo(chosen as Way);
  return html`${outcomeFields(form)}
    ${switchField({ id: "way", label: "The paper gives", value: way, set }, [
      ["equation", "An equation"],
      ["score", "A points score"],
    ])}
    ${way === "score" ? scoreFields(form) : equationFields(form)}`;
}

function mainFields(form: TableForm) {
  const mode = modeOf(form.roles.way);
  if (mode === "formula") return html`${outcomeFields(form)} ${formulaFields(form)}`;
  const supplied = {
    predictions: () =>
      html`${outcomeFields(form)} ${hasManyLevels(form.options) ? nothing : predictionFields(form)}`,
    equation: () => publishedFields(form),
    table: () => countFields(form),
  };
  return html`${supplied[mode]()} ${addedFormulaFields(form)} ${sampleQuestion(form, mode === "equation" ? "external" : "")}`;
}

function foldsFor(way: Way) {
  if (way === "table") return [rowsFold, checksFold];
  if (way === "rates") return [rowsFold, checksFold, resamplingFold];
  return [rowsFold, groupingFold, countsFold, designFold, checksFold, resamplingFold];
}

export function tableSetup(analysis: Analysis, refusal: RefusalDetail | undefined) {
  const { preview, shown, options } = analysis;
  const plain = formOf(analysis);
  if (!preview)
    return refusal ? html`<div class="folds">${formatFold(plain, undefined)}</div>` : nothing;

  const goTo = (way: Way) => analysis.goTo(way);
  const form = tableFormOf(plain, preview, { report: shown?.report, refusal, goTo });
  // A late row can put right what the head of the file suggested.
  const source = shown?.report.source ?? preview.source;
  const { way } = form.roles;
  const takesSubgroups = options.by || (way !== "table" && !hasManyLevels(options));
  return html`${sheetField(form, source)} ${firstRows(form)} ${modeField(form, analysis)} ${mainFields(form)}
    ${horizonField(form)} ${takesSubgroups ? subgroupField(form) : nothing}
    <div class="folds">
      ${formatFold(form, source)} ${foldsFor(way).map((fold) => fold(form))} ${testFold(form, way !== "table")}
    </div>`;
}
