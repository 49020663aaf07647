import type { PoolOptions } from "../api/pool_options.ts";
import type { PooledReport } from "../api/pooling.ts";
import { refuse } from "../api/refusal.ts";
import type { Report } from "../api/report.ts";
import type { Engine } from "../engine/engine.ts";
import { decoded, startBytes, startsLikeJson } from "./json_file.ts";
import { checkSiteCount, type Given, openOrPool } from "./pool_reports.ts";
import { checkSize, quoted } from "./read_saved.ts";

const textOf = async (blob: Blob) => decoded(new Uint8Array(await blob.arrayBuffer()));

/** By its first bytes. A file that cannot be read is left to the reader of tables, which says why. */
export const isSavedReport = (file: Blob): Promise<boolean> =>
  textOf(file.slice(0, startBytes)).then(startsLikeJson, () => false);

async function givenOf(file: File, site?: string): Promise<Given> {
  checkSize(file.name, file.size);
  const value = await textOf(file).catch(() =>
    refuse(
      "unreadable-file",
      `${quoted(file.name)} could not be read. Has it been moved or changed?`,
    ),
  );
  return { name: file.name, value, site };
}

/** One saved report as it was; or several, pooled. */
export async function openSavedFiles(
  files: readonly File[],
  engine: Pick<Engine, "poolSites" | "conclude">,
  options: PoolOptions = {},
  sites?: ReadonlyMap<File, string>,
): Promise<Report | PooledReport> {
  checkSiteCount(files.length);
  const given = await Promise.all(files.map((file) => givenOf(file, sites?.get(file))));
  return openOrPool(engine, given, options);
}
