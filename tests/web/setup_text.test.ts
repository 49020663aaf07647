import { expect, test } from "vitest";
import { conditionsIn, whereText } from "../../web/setup/condition_text.ts";
import {
  finishedRisks,
  riskRows,
  risksText,
  unfinishedScores,
} from "../../web/setup/risks_text.ts";

const scores = ["0", "1", "2", "3", "4", "5"];
const listed = (risks: string) =>
  riskRows(risks, scores).map(({ score, percent }) => `${score}:${percent}`);

test("the table of risks has a row for each score that no other row covers", () => {
  expect(listed("")).toEqual(["0:", "1:", "2:", "3:", "4:", "5:"]);
  expect(listed("0=0.07, 1-2=10%, 2=, 4+=35 %, 5=")).toEqual([
    "0:7",
    "1-2:10",
    "2:",
    "4+:35",
    "5:",
    "3:",
  ]);
  expect(listed("≤1: 2,5%; >=4: 9%")).toEqual(["≤1:2,5", ">=4:9", "2:", "3:"]);
  expect(listed("<1=2%, 1 to 3=5%, > 4=9%")).toEqual(["<1:2", "1 to 3:5", "> 4:9", "4:"]);
});

test("a risk typed with a decimal comma or a percent sign stays one entry", () => {
  const rows = [
    { score: "0", percent: "2,5" },
    { score: "1", percent: "10 %" },
    { score: "2", percent: "" },
  ];
  expect(risksText(rows)).toBe("0=2.5%, 1=10%, 2=");
});

test("blank risks are waited for, unless all are blank", () => {
  expect(unfinishedScores("0=2%, 1=, 2+=9%, 3=")).toEqual(["1"]);
  expect(unfinishedScores("0=, 1=")).toEqual([]);
  expect(["0=, 1=", "", "0+=9%, 3="].map(finishedRisks)).toEqual(["none", "none", "0+=9%"]);
});

test("plain conditions are read into controls and written back", () => {
  const where = '`data set` == "a & \\"b\\"" & age >= -5.5 & code != "1"';
  const conditions = conditionsIn(where);
  expect(conditions.map(({ column, value }) => [column, value])).toEqual([
    ["data set", 'a & "b"'],
    ["age", "-5.5"],
    ["code", "1"],
  ]);
  expect(whereText(conditions)).toBe(where);
});

test("a condition that the controls cannot hold is left as text", () => {
  for (const where of ["a > 1 | b > 2", "log(a) > 1", "a > b", "a > 1 &", "a > 1 + 2", "a > 1 2"]) {
    expect(conditionsIn(where), where).toBeUndefined();
  }
});
