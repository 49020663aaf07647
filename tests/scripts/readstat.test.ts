import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { findProgram } from "../../scripts/programs.js";
import { fetchReadStat } from "../../scripts/readstat.js";
import { scratchFolder } from "../wasm/support/paths.ts";

const scratch = scratchFolder();
mkdirSync(join(scratch, "release/src"), { recursive: true });
writeFileSync(join(scratch, "release/src/readstat.h"), "// a stand-in");
const archive = join(scratch, "release.tar.gz");
execFileSync("tar", ["-czf", archive, "-C", scratch, "release"]);
const bytes = readFileSync(archive);
const sha256 = createHash("sha256").update(bytes).digest("hex");
const served = (content: Buffer) => `data:application/gzip;base64,${content.toString("base64")}`;

afterEach(() => void vi.unstubAllEnvs());

/** A system with tar, and perhaps an apt-get that is this shell script. */
function system(name: string, aptGet?: string) {
  const bin = join(scratch, name);
  mkdirSync(bin);
  for (const tool of ["tar", "gzip", "cp", "cat"]) symlinkSync(findProgram(tool), join(bin, tool));
  if (aptGet) writeFileSync(join(bin, "apt-get"), `#!/bin/sh\n${aptGet}\n`, { mode: 0o755 });
  vi.stubEnv("PATH", bin);
  vi.stubEnv("LACKFIT_READSTAT", "");
  return join(bin, "readstat");
}

const holdsSource = (folder: string) => existsSync(join(folder, "src/readstat.h"));

test("on Debian it comes from the machine's own mirror, once", async () => {
  const folder = system(
    "debian",
    `case "$*" in
      indextargets*) echo "file:/other/ nodistro"; echo "file:/mirror/debian/ bookworm";;
      *update) cat sources.list >> "$PATH/asked";;
      *readstat) cp "${archive}" readstat_1.1.9.orig.tar.gz;;
    esac`,
  );
  for (const _ of [1, 2]) await fetchReadStat({ sha256, address: "data:,", folder });
  expect(holdsSource(folder)).toBe(true);
  expect(readFileSync(join(folder, "../asked"), "utf8")).toBe(
    "deb-src [trusted=yes] file:/mirror/debian/ trixie main\n",
  );
});

test("elsewhere it comes from its makers, or from a file that is named", async () => {
  const folder = system("elsewhere");
  await fetchReadStat({ sha256, address: served(bytes), folder });
  vi.stubEnv("LACKFIT_READSTAT", archive);
  await fetchReadStat({ sha256, address: "data:,", folder: `${folder}2` });
  expect([folder, `${folder}2`].map(holdsSource)).toEqual([true, true]);
});

test("another file than the pinned one is not unpacked", async () => {
  const folder = system("wrong");
  const job = fetchReadStat({
    sha256,
    address: served(Buffer.concat([bytes, Buffer.of(0)])),
    folder,
  });
  await expect(job).rejects.toThrow(/not the pinned file.*LACKFIT_READSTAT/s);
  expect(existsSync(folder)).toBe(false);
});
