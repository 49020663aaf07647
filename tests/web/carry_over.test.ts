import { expect, test } from "vitest";
import { carryOver } from "../../web/setup/carry_over.ts";

/** The head of a file whose first column is guessed as the outcome, and its second as the predictions. */
function head(...lines: string[]) {
  const [names, ...rows] = lines.map((line) => line.split(","));
  const columns = names.map((name, at) => ({
    name,
    levels: [...new Set(rows.map((row) => row[at]))],
  }));
  return { columns, rows, guess: { outcome: names[0], prob: [names[1]] } };
}

const last = head("alive,p,age", "0,12,50", "1,70,60");

test("the same kind of file keeps everything", () => {
  const options = { event: "0", scale: "percent", by: "age", groups: 5 };
  expect(carryOver(options, last, head("Alive,p,age", "1,3,40", "0,9,45"))).toEqual(options);
});

test("a switched event does not pass to another outcome with the same labels", () => {
  expect(carryOver({ event: "0", groups: 5 }, last, head("died,p", "0,0.1", "1,0.2"))).toEqual({
    groups: 5,
  });
});

test("only the formulas whose columns are all there stay", () => {
  const formula = ["alive ~ p", "alive ~ p + log(age)"];
  expect(carryOver({ formula }, last, head("alive,p", "0,1", "1,2"))).toEqual({
    formula: ["alive ~ p"],
  });
});

test("a follow-up passes on whole or not at all", () => {
  const timed = head("status,p,start,end", "0,0.9,1,5", "1,0.7,2,3", "2,0.8,1,2");
  const ofTime = { time: "end - start", horizon: 3, competing: ["2"], censoring: "common" };
  const options = { ...ofTime, scale: "survival", dateOrder: "dmy" };
  expect(carryOver(options, timed, timed)).toEqual(options);
  expect(carryOver(options, timed, head("status,risk,end", "0,0.1,5", "2,0.2,1"))).toEqual({});
  expect(carryOver(ofTime, timed, head("status,p,start,end", "0,0.9,1,5", "1,0.7,2,3"))).toEqual({
    ...ofTime,
    competing: undefined,
  });
});

test("a search of all other columns passes to any file that has some", () => {
  const options = { across: ["all"], over: "age", dateOrder: "dmy" };
  expect(carryOver(options, last, head("y,p,sex", "0,0.1,F"))).toEqual({ across: ["all"] });
  expect(carryOver(options, last, head("y,p", "0,0.1"))).toEqual({});
});

test("a correlation stays with counts", () => {
  const counts = head("defaults,pd,n", "1,0.1,20");
  const options = { trials: "n", correlation: 0.12 };
  expect(carryOver(options, counts, counts)).toEqual(options);
  expect(carryOver(options, counts, last)).toEqual({});
});
