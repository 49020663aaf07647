import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { jsonOf, refusalOf } from "../wasm/support/command.ts";
import { dataText, fromRoot } from "../wasm/support/paths.ts";

/** A number must agree within its `tolerance`, or else the larger of `relative` and `absolute`. */
interface Case {
  args: string[];
  expect?: Record<string, unknown>;
  relative?: number;
  absolute?: number;
  tolerance?: Record<string, number>;
  /** Patterns for a field, written as JSON. */
  matches?: Record<string, string>;
  unavailable?: string[];
  notes?: string[];
  withoutNotes?: string[];
  /** Patterns for the notes' messages; for the refusal. */
  mentions?: string[];
  refusal?: string[];
}

function expectValues(report: object, given: Case) {
  const { relative = 1e-6, absolute = 1e-9, tolerance = {} } = given;
  const at = (path: string) => path.split(".").reduce((value, key) => value?.[key], report);
  for (const [path, wanted] of Object.entries(given.expect ?? {})) {
    const got = at(path);
    if (typeof wanted !== "number" || typeof got !== "number") {
      expect(got, path).toBe(wanted);
      continue;
    }
    // A tiny p-value must keep its digits, and not pass for 0.
    const floor = path.endsWith(".p") && wanted > 0 ? Math.min(absolute, 1e-3 * wanted) : absolute;
    const room = tolerance[path] ?? Math.max(relative * Math.abs(wanted), given.absolute ?? floor);
    expect(Math.abs(got - wanted), `${path} is ${got}, not ${wanted}`).toBeLessThanOrEqual(room);
  }
  for (const path of given.unavailable ?? []) {
    expect(at(`${path}.unavailable`), path).toMatch(/\w/);
  }
  for (const [path, pattern] of Object.entries(given.matches ?? {})) {
    expectSaid(JSON.stringify(at(path)), [pattern]);
  }
}

function expectNotes(notes: { code: string; message: string }[], given: Case) {
  const codes = notes.map(({ code }) => code);
  for (const code of given.notes ?? []) expect(codes).toContain(code);
  for (const code of given.withoutNotes ?? []) expect(codes).not.toContain(code);
  expectSaid(notes.map(({ message }) => message).join("\n"), given.mentions ?? []);
}

function expectSaid(text: string, patterns: string[]) {
  for (const pattern of patterns) expect(text).toMatch(new RegExp(pattern, "i"));
}

describe.each(readdirSync(fromRoot("tests/data/cases")))("%s", (topic) => {
  for (const given of JSON.parse(dataText(`cases/${topic}`)) as Case[]) {
    test(given.args.join(" "), async () => {
      if (given.refusal) {
        // The file's name gives the fault away, so it does not count.
        expectSaid((await refusalOf(given.args)).replaceAll(given.args[0], ""), given.refusal);
        return;
      }
      const report = await jsonOf(given.args);
      expectValues(report, given);
      expectNotes(report.notes ?? [], given);
    });
  }
});
