import { sourceOf, type TableFile } from "./table_file.ts";

/** The file's first bytes. */
export async function bytesOf(file: TableFile, most: number): Promise<Uint8Array> {
  const source = sourceOf(file);
  return source instanceof Uint8Array ? source.subarray(0, most) : source.read(0, most);
}
