// The words of a verdict on defaults that move together.

import { isAvailable } from "../api/results.ts";
import { counted, formatCount, listedUpTo, present, uncapitalized } from "./format.ts";
import { formatPredictedCount, type Words } from "./miscalibration.ts";
import { periodName } from "./sets.ts";
import { type Case, fault, type Said } from "./verdict_faults.ts";

const allowed = ([least, most]: [number, number] = [0, 0]) =>
  `the economy allows ${formatCount(least)} to ${formatCount(most)}`;

function ofLevel({ model: { tests, periods = [] }, report }: Case): Words | undefined {
  const test = tests.defaultLevel;
  if (!isAvailable(test)) return undefined;
  const period = periods.find(({ label }) => label === test.term) ?? periods[0];
  const where =
    periods.length > 1
      ? `Furthest off is ${periodName(test.term ?? "", report)}, with`
      : "There are";
  return {
    title: `Risks are too ${(test.statistic ?? 0) > 0 ? "low" : "high"}, even for a moving economy`,
    sentence: `${where} ${counted(period?.events ?? 0, "default")}, where ${allowed(period?.allowed)}.`,
  };
}

function ofShape({ model: { tests }, report: { settings } }: Case): Words | undefined {
  const test = tests.defaultShape;
  if (!isAvailable(test)) return undefined;
  const side = test.observed > test.expected ? "low" : "high";
  return {
    title: `Against the other groups, risks are too ${side} in ${settings.groupBy ?? "group"} ${test.term}`,
    sentence: `It has ${counted(test.observed, "default")}, where its share of each period's comes to ${formatPredictedCount(test.expected)}.`,
  };
}

export function fromDefaults(given: Case): Said {
  const periods = given.model.periods ?? [];
  const apart =
    periods.length > 1 && "The periods are taken as independent, which a long recession is not.";
  const [first, second] = given.claims.flatMap(({ kind, hint }) => {
    const words =
      kind === "default-level" ? ofLevel(given) : kind === "default-shape" && ofShape(given);
    return words ? { ...words, hint } : [];
  });
  if (first) {
    const also =
      second && `${second.hint ? "Perhaps also" : "Also"}, ${uncapitalized(second.title)}.`;
    const said = fault(given, first, also);
    return { ...said, details: [...said.details, apart] };
  }
  const [only] = periods;
  const outside = periods.flatMap(({ label, events, allowed: [least, most] = [0, 0] }) =>
    (events ?? 0) < least || (events ?? 0) > most ? periodName(label, given.report) : [],
  );
  return {
    headline: "No evidence of misfit, once the economy is allowed for",
    details: present([
      periods.length > 1 &&
        outside.length > 0 &&
        `Taken alone, ${listedUpTo(outside, 3)} fell outside what the economy allows.`,
      apart ||
        `There are ${counted(only?.events ?? 0, "default")}, where ${allowed(only?.allowed)}.`,
      given.claims.some(({ kind }) => kind === "few-events") &&
        `In ${counted(periods.length, "period")}, only a large error in the overall level would show.`,
    ]),
  };
}
