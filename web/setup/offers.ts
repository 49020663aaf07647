// Ways on from a refusal that suit the page, beside those that the engine gives every door.

import { optionTable } from "../../wasm/api/option_table.ts";
import type { Options, Remedy } from "../../wasm/api/options.ts";
import type { RefusalDetail } from "../../wasm/api/refusal.ts";
import type { Preview } from "../../wasm/api/table.ts";
import { listed } from "../../wasm/words/format.ts";
import { readingsOf } from "../controls/typed_number.ts";
import { findColumn, isCategory, listOf } from "./choices.ts";
import { quoted } from "./expression_text.ts";
import { horizonOffers } from "./study_fields.ts";

const mostCompared = 4;

/** In a table of counts, the column that names the groups, if just one could. */
export function groupColumn({ columns }: Preview): string | undefined {
  const labelling = columns.filter(({ levels }) => levels && levels.length > 2);
  const named = labelling.filter(({ name }) => /grade|rating|class|group|band|decile/i.test(name));
  const texts = columns.filter(({ kind }) => isCategory(kind));
  const likely = named.length > 0 ? named : texts.filter((column) => labelling.includes(column));
  return likely.length === 1 && texts.length <= 1 ? likely[0]?.name : undefined;
}

/** Events out of trials, in rows that have names, are counts by group. */
function byGroup(remedy: Remedy, options: Options, preview: Preview): Remedy {
  const groupBy = groupColumn(preview);
  const isOpen = (options.groupBy || options.formula || options.expected) === undefined;
  if (!remedy.options.trials || !groupBy || !isOpen) return remedy;
  return { label: `${remedy.label}, by "${groupBy}"`, options: { ...remedy.options, groupBy } };
}

/** Several columns that could each be the predictions may well be rival models. */
function comparison(remedies: Remedy[], preview: Preview): Remedy[] {
  const single = remedies.filter(({ options }) => listOf(options.prob ?? undefined).length === 1);
  const prob = single.flatMap(({ options }) => listOf(options.prob ?? undefined));
  const scales = new Set(single.map(({ options }) => options.scale));
  if (prob.length < 2 || prob.length > mostCompared || scales.size > 1) return [];
  const names = prob.map((name) => `"${findColumn(preview, name)?.name ?? name}"`);
  return [{ label: `Compare ${listed(names)}`, options: { ...single[0]?.options, prob } }];
}

/** A row of totals is the largest, so a condition on the size leaves out no other. */
function withoutTotals(
  { code, column, value = "", line }: RefusalDetail,
  { where }: Options,
): Remedy[] {
  const [total] = readingsOf(value, optionTable.n);
  if (code !== "totals-row" || !column || !total) return [];
  const others = where?.includes("|") ? `(${where})` : where;
  const conditions = [others, `${quoted(column)} < ${total}`].filter(Boolean);
  return [
    { label: `Leave out the totals on line ${line}`, options: { where: conditions.join(" & ") } },
  ];
}

/** The list of levels and the rows in use can part ways, as when a condition excludes a level. */
function relisted({ code, value }: RefusalDetail, options: Options): Remedy[] {
  const levels = listOf(options.level);
  if (code === "unlisted-level")
    return [{ label: "List the levels afresh", options: { level: null } }];
  if (code !== "unknown-level" || !value || !levels.includes(value)) return [];
  const level = levels.filter((one) => one !== value);
  return [
    {
      label: `Take "${value}" off the list of levels`,
      options: { level, ...(options.ref === value && { ref: null }) },
    },
  ];
}

export function withOffers(
  refusal: RefusalDetail,
  options: Options,
  preview: Preview,
): RefusalDetail {
  const remedies = refusal.remedies.map((remedy) => byGroup(remedy, options, preview));
  if (refusal.code === "horizon-needed") remedies.unshift(...horizonOffers(options, preview));
  const rivals = refusal.code === "prob-needed" ? comparison(remedies, preview) : [];
  const fits = remedies.filter(({ options }) => options.formula);

  const own = [...withoutTotals(refusal, options), ...relisted(refusal, options)];
  const others = remedies.filter((one) => !fits.includes(one));
  return { ...refusal, remedies: [...own, ...others, ...rivals, ...fits] };
}
