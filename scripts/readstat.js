import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { exists, read, readBytes, remove, write } from "./files.js";
import { Failure, findProgram, outputOf, root, run, say } from "./programs.js";
import { mends } from "./readstat_mends.js";

const version = "1.1.9";

/** The makers' archive of the release, which Debian 13 carries unchanged. */
export const pinned = {
  sha256: "89af7c785a7ae3d9a7af6e64a69028829a429f66a14b1b913be22816dc07ddca",
  address: `https://github.com/WizardMac/ReadStat/archive/refs/tags/v${version}.tar.gz`,
  folder: "build/readstat",
  mends,
};

/** The Debian mirror in this machine's own apt settings, whether or not it has been asked yet. */
function debianMirror() {
  const targets = ["indextargets", "--no-release-info", "--format", "$(REPO_URI) $(RELEASE)"];
  const debian = /^(\S+) (?:bullseye|bookworm|trixie|forky|sid|(?:old|un)*stable|testing)$/m;
  const lines = (outputOf("apt-get", targets) ?? "")
    .split("\n")
    .filter((line) => debian.test(line));
  return (lines.find((line) => line.includes("/debian/ ")) ?? lines[0])?.split(" ")[0];
}

/** Through a private list of sources, which needs no root and leaves the system's apt alone. */
async function fromApt(scratch) {
  const mirror = findProgram("apt-get") && debianMirror();
  if (!mirror) throw new Failure("this system has no Debian mirror");
  for (const folder of ["parts", "lists/partial", "cache"])
    mkdirSync(join(scratch, folder), { recursive: true });
  // The pinned checksum vouches for the file, so an older system needs no newer key.
  write(join(scratch, "sources.list"), `deb-src [trusted=yes] ${mirror} trixie main\n`);
  const settings = [
    `Dir::Etc::SourceList=${scratch}/sources.list`,
    `Dir::Etc::SourceParts=${scratch}/parts`,
    `Dir::State::Lists=${scratch}/lists`,
    `Dir::Cache=${scratch}/cache`,
    "Acquire::Retries=3",
  ].flatMap((setting) => ["-o", setting]);
  const aptGet = (...args) => run("apt-get", [...settings, ...args], { quiet: true, cwd: scratch });
  await aptGet("update");
  await aptGet("source", "--download-only", "--tar-only", "readstat");
  return readBytes(join(scratch, `readstat_${version}.orig.tar.gz`));
}

async function download(address) {
  const response = await fetch(address, { signal: AbortSignal.timeout(60_000) });
  if (!response.ok) throw new Failure(`status ${response.status}`);
  return Buffer.from(await response.arrayBuffer());
}

async function checkedArchive({ sha256, address }, scratch) {
  const given = process.env.LACKFIT_READSTAT;
  const ways = given
    ? { [given]: () => readBytes(given) }
    : { apt: () => fromApt(scratch), [address]: () => download(address) };
  const faults = [];
  for (const [name, get] of Object.entries(ways)) {
    try {
      const bytes = await get();
      if (createHash("sha256").update(bytes).digest("hex") === sha256) return bytes;
      faults.push(`  ${name}: it is not the pinned file`);
    } catch (error) {
      faults.push(`  ${name}: ${error.message}`);
    }
  }
  throw new Failure(
    `The source of ReadStat ${version} could not be had:\n${faults.join("\n")}\n` +
      `Get ${address} (SHA-256 ${sha256}), and give its path in LACKFIT_READSTAT.`,
  );
}

function mend(file, faulty, mended) {
  const parts = read(file).split(faulty);
  if (parts.length !== 2) throw new Failure(`${file} does not have this once: ${faulty}`);
  write(file, parts.join(mended));
}

/** Unpacks and mends ReadStat's source, unless it is there already. */
export async function fetchReadStat(release = pinned) {
  const folder = resolve(root, release.folder);
  const stamp = join(folder, "sha256");
  const made = [release.sha256, ...(release.mends ?? []).flat()].join("\n");
  if (exists(stamp) && read(stamp) === made) return;
  say(`fetching the source of ReadStat ${version}`);
  const scratch = mkdtempSync(join(tmpdir(), "lackfit-"));
  try {
    const archive = join(scratch, "checked.tar.gz");
    write(archive, await checkedArchive(release, scratch));
    remove(folder);
    mkdirSync(folder, { recursive: true });
    await run("tar", ["-xzf", archive, "-C", folder, "--strip-components=1"]);
    for (const [file, ...texts] of release.mends ?? []) mend(join(folder, "src", file), ...texts);
    write(stamp, made);
  } finally {
    remove(scratch);
  }
}
