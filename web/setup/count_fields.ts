import { html } from "lit";
import { switchField } from "../controls/fields.ts";
import { columnField, optionalColumnField, type TableForm } from "./form.ts";
import type { Way } from "./modes.ts";
import { predictionFields } from "./prediction_fields.ts";

/** One row for each grade or group: how many there were, and how many had the event. */
export function countFields(form: TableForm) {
  const { field, roles, change, goTo } = form;
  const given = switchField(
    { id: "way", label: "The predictions are", value: roles.way, set: (way) => goTo(way as Way) },
    [
      ["rates", "A risk for each group"],
      ["table", "Expected counts"],
    ],
  );
  const predictions =
    roles.way === "table"
      ? columnField(form, {
          ...field("expected", "Expected events"),
          set: (expected) => change({ expected }),
        })
      : html`${predictionFields(form)}
        ${optionalColumnField(form, { ...field("groupBy", "Grade or group", "Each one is tested."), set: (groupBy) => change({ groupBy }) })}`;
  return html`<div class="pairs">
      ${columnField(form, field("trials", "Group size"))}
      ${columnField(form, { ...field("outcome", "Observed events"), value: roles.outcome })}
    </div>
    ${given} ${predictions}`;
}
