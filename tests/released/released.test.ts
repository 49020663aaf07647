// What was released keeps working. The files beside this were saved by a release: add, never edit.

import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { read, readBytes } from "../../scripts/files.js";
import { flagOf, optionNames, simulationOptionTable } from "../../wasm/api/option_table.ts";
import * as api from "../../wasm/index.ts";
import { readLink } from "../../web/page/settings_link.ts";
import { sectionNames } from "../../web/report/sections.ts";
import { expectAlike } from "../wasm/support/agreement.ts";
import { jsonOf } from "../wasm/support/command.ts";
import names from "./names.json";

const unpacked = (name: string) =>
  JSON.parse(gunzipSync(readBytes(`tests/released/${name}.json.gz`)).toString());
const later = unpacked("2111280");
const reports = [...unpacked("reports"), ...later.reports];

/** Each field's path and type, with the places in lists left out. */
function fieldsOf(value, path = ""): string[] {
  if (value === null) return [];
  if (typeof value !== "object") return [`${path}: ${typeof value}`];
  if (Array.isArray(value))
    return [`${path}[]`, ...value.flatMap((inner) => fieldsOf(inner, `${path}[]`))];
  return Object.entries(value).flatMap(([key, inner]) => fieldsOf(inner, `${path}.${key}`));
}

test.each(reports)("%s still gives every field of its saved report", async (line, saved) => {
  const report = await jsonOf(line.split("|"));
  const fields = new Set(fieldsOf(report));
  // What was unavailable may since have been built.
  const isBuilt = (field: string) => {
    const [, part] = /^(.*\.)(?:unavailable|inapplicable):/.exec(field) ?? [];
    return (
      part &&
      [...fields].some((one) => one.startsWith(part) || one.startsWith(`${part.slice(0, -1)}[]`))
    );
  };
  expect(
    [...new Set(fieldsOf(saved))].filter((field) => !fields.has(field) && !isBuilt(field)),
  ).toEqual([]);
  const codes = ({ notes = [] }) => notes.map(({ code }) => code);
  expect(codes(report)).toEqual(expect.arrayContaining(codes(saved)));
});

test.each(["summaries", "sites"])("saved %s pool as they did", async (kind) => {
  const pooled = await api.pool(later[kind]);
  for (const [key, measure] of Object.entries(later.pooled.pooled))
    expectAlike(pooled.pooled[key], measure);
  const fields = new Set(fieldsOf(pooled));
  expect(fieldsOf(later.pooled).filter((field) => !fields.has(field))).toEqual([]);
});

test.each(later.links)("the link %s sets what it set", (link, attributes) => {
  expect(readLink(new URL(link))).toEqual({ attributes: new Map(attributes) });
});

test("no released name is gone", () => {
  const now = {
    exports: Object.keys(api),
    types: read("dist/api/index.d.ts").split(/\W+/),
    options: optionNames.map(flagOf),
    simulationOptions: Object.keys(simulationOptionTable).map(flagOf),
    sections: sectionNames,
  };
  for (const [kind, released] of Object.entries(names)) {
    expect(now[kind], kind).toEqual(expect.arrayContaining(released));
  }
});

test("a saved link sets what it set", () => {
  const link = "file:///lackfit.html#v=1&theme=dark&outcome=y&prob=p&prob=p2&df-reduce=1";
  expect(readLink(new URL(link))).toEqual({
    attributes: new Map([
      ["theme", "dark"],
      ["outcome", "y"],
      ["prob", '["p","p2"]'],
      ["df-reduce", "1"],
    ]),
  });
});
