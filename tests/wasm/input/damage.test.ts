import { expect, test } from "vitest";
import { Refusal } from "../../../wasm/api/refusal.ts";
import { createEngine } from "../../../wasm/engine/session.ts";
import { analyze } from "../../../wasm/index.ts";
import { uniforms } from "../support/tables.ts";
import { refusalOf, typedFile } from "./reading.ts";

const names = [
  ...["sav", "zsav", "por", "dta", "sas7bdat", "xpt", "xlsx"].map((ending) => `ward.${ending}`),
  ...[
    "ward-plain.sav",
    "ward-old.dta",
    "ward-snappy.parquet",
    "ward-zstd.parquet",
    "ward-delta.parquet",
  ],
];
const roles = { outcome: "died", prob: "risk" };

test.each(names)("%s is refused wherever it is cut off, and the engine works on", async (name) => {
  const file = typedFile(name);
  const engine = await createEngine();
  for (const share of [0.2, 0.5, 0.75, 0.97]) {
    await engine.setInput(file.subarray(0, Math.floor(share * file.length)));
    expect(await refusalOf(engine.analyze(roles)), `at ${share}`).toMatchObject({
      code: "damaged-file",
    });
  }
  await engine.setInput(file);
  expect((await engine.analyze(roles)).data.events).toBe(30);
});

test("a transport file that is cut between records, but inside a row, is refused", async () => {
  expect((await refusalOf(analyze(typedFile("ward.xpt").subarray(0, -160)))).code).toBe(
    "damaged-file",
  );
});

test.each(names)("%s with bytes changed gives a preview or a refusal", async (name) => {
  const engine = await createEngine();
  const uniform = uniforms(name.length);
  let refused = 0;
  for (let run = 0; run < Number(process.env.LACKFIT_MUTATIONS ?? 25); run++) {
    const file = Uint8Array.from(typedFile(name));
    for (let change = 0; change < 1 + (run % 12); change++) {
      const at = Math.floor(uniform() * file.length);
      file.fill(uniform() < 0.5 ? 255 : 256 * uniform(), at, at + 1 + (run % 5));
    }
    await engine.setInput(file);
    await engine.preview({}).catch((error) => {
      expect(error, `run ${run}`).toBeInstanceOf(Refusal);
      refused++;
    });
  }
  // These are nearly all values and padding, and have no checksum.
  if (!["ward.xpt", "ward-old.dta"].includes(name)) expect(refused).toBeGreaterThan(0);
});

test.each([
  [2_000_000_000, "row-limit"],
  [40_000_000, "damaged-file"],
])("a header that claims %i rows is not believed", async (rows, code) => {
  const file = Buffer.from(typedFile("ward.sav"));
  file.writeInt32LE(rows, 80);
  expect((await refusalOf(analyze(file, roles))).code).toBe(code);
});

test("an SPSS file that does not count its rows is read to its end", async () => {
  const file = Buffer.from(typedFile("ward.sav"));
  file.writeInt32LE(-1, 80);
  expect((await analyze(file, roles)).data.n).toBe(80);
});
