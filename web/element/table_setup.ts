import { html, nothing } from "lit";
import type { RefusalDetail } from "../../wasm/api/refusal.ts";
import { listed } from "../../wasm/words/format.ts";
import { switchField } from "../controls/fields.ts";
import { hasManyLevels, type Mode } from "../setup/choices.ts";
import { firstRows } from "../setup/first_rows.ts";
import { formOf, type TableForm, tableFormOf } from "../setup/form.ts";
import { formatFold, sheetField } from "../setup/format_fold.ts";
import { formulaFields } from "../setup/formula_fields.ts";
import {
  countsFold,
  groupingFold,
  resamplingFold,
  shortName,
  subgroupFold,
  surveyFold,
  testFold,
} from "../setup/option_folds.ts";
import { outcomeFields } from "../setup/outcome_fields.ts";
import {
  finishedTableFields,
  predictionFields,
  sampleQuestion,
} from "../setup/prediction_fields.ts";
import { modeChanges } from "../setup/roles.ts";
import type { Analysis } from "./analysis.ts";

function modeField({ roles, change }: TableForm) {
  const set = (mode: string) => change(modeChanges(mode as Mode, roles));
  return switchField({ id: "mode", label: "What to check", value: roles.mode, set }, [
    ["predictions", "Predictions in the file"],
    ["formula", "A model fitted here"],
    ["table", "A table of groups"],
  ]);
}

function mainFields(form: TableForm) {
  const { mode } = form.roles;
  if (mode === "table") return html`${finishedTableFields(form)} ${sampleQuestion(form)}`;
  if (mode === "formula") return html`${outcomeFields(form)} ${formulaFields(form)}`;
  return html`${outcomeFields(form)} ${hasManyLevels(form.options) ? nothing : predictionFields(form)} ${sampleQuestion(form)}`;
}

export function tableSetup(analysis: Analysis, refusal: RefusalDetail | undefined) {
  const { preview, report, leftBehind } = analysis;
  const plain = formOf(analysis);
  if (!preview)
    return refusal ? html`<div class="folds">${formatFold(plain, undefined)}</div>` : nothing;

  const form = tableFormOf(plain, preview, { report, refusal });
  // A late row can put right what the head of the file suggested.
  const source = report?.source ?? preview.source;
  const hasRows = form.roles.mode !== "table";
  const rowFolds = [groupingFold, countsFold, subgroupFold, surveyFold, resamplingFold];
  return html`${
    leftBehind.length > 0
      ? html`<p class="aside" role="status">Not kept from the last file, as it does not fit this one: ${listed(leftBehind.map(shortName))}.</p>`
      : nothing
  }
    ${sheetField(form, source)} ${firstRows(form)} ${modeField(form)} ${mainFields(form)}
    <div class="folds">
      ${formatFold(form, source)} ${hasRows ? rowFolds.map((fold) => fold(form)) : nothing} ${testFold(form, hasRows)}
    </div>`;
}
