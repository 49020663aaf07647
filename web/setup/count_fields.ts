import { html } from "lit";
import { button } from "../controls/fields.ts";
import { columnField, optionalColumnField, type TableForm } from "./form.ts";
import { predictionFields } from "./prediction_fields.ts";

/** One row for each grade or group: how many there were, and how many had the event. */
export function countFields(form: TableForm) {
  const { field, roles, change, goTo } = form;
  const grade = {
    ...field("groupBy", "Grade or group"),
    set: (groupBy: string) => change({ groupBy: groupBy || (roles.way === "rates" ? "" : null) }),
  };
  const isTable = roles.way === "table";
  const other = isTable
    ? button("Use predicted risks instead", () => goTo("rates"), "link")
    : button("Use expected counts instead", () => goTo("table"), "link");
  const set = (expected: string) => change({ expected });
  const predictions = isTable
    ? columnField(form, { ...field("expected", "Expected events"), set })
    : predictionFields(form);
  return html`<div class="pairs">
      ${columnField(form, field("trials", "Group size"))}
      ${columnField(form, { ...field("outcome", "Observed events"), value: roles.outcome })}
      ${optionalColumnField(form, grade)}
    </div>
    <div class="stack">${predictions} ${other}</div>`;
}
