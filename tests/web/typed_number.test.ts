import { expect, test } from "vitest";
import { optionTable } from "../../wasm/api/option_table.ts";
import { typedValues } from "../../web/controls/option_fields.ts";

test.each([
  ["statistic", ["8,2", "8.2", " 8·2", "8.200"], [8.2]],
  ["statistic", ["1.234,5", "1,234.5", "1 234,5"], [1234.5]],
  ["statistic", ["0,125"], [0.125]],
  ["statistic", ["1,234"], [1234, 1.234]],
  ["statistic", ["", ",", "8,2,1", "5%", "eight"], []],
  ["n", ["12.000", "12,000", "12 000", "12\u202f000", "12'000", "12000"], [12_000]],
  ["n0", ["1.000.000", "1,000,000"], [1e6]],
  ["alpha", ["5", "5 %", "0,05", ".05"], [0.05]],
  ["threshold", ["20", "20%", "20 %", "0,2", "0.2"], [[0.2]]],
  ["threshold", ["0.5%", "0,5 %"], [[0.005]]],
  ["threshold", ["7,5", "7.5", "7,5 %"], [[0.075]]],
  ["threshold", ["10; 20", "10, 20", "0.1,0.2", "10%,20%", "10 % 20 %"], [[0.1, 0.2]]],
  ["threshold", ["10,20"], [[0.102], [0.1, 0.2]]],
  ["threshold", ["200", "high"], []],
  ["where", ["1,5"], []],
])("%s: %j is read as %j", (name, texts, readings) => {
  for (const text of texts) expect(typedValues(text, optionTable[name]), text).toEqual(readings);
});
