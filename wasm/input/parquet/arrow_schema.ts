import type { FileMetaData } from "hyparquet/src/types.js";
import { viewOf } from "../byte_source.ts";

/**
 * The columns that pandas or R saved as ordered categories. Only Arrow's own schema says so: it is
 * a FlatBuffer, whose tables keep their fields in numbered slots.
 */
export function orderedColumns({ key_value_metadata: entries = [] }: FileMetaData): Set<string> {
  const encoded = entries.find(({ key }) => key === "ARROW:schema")?.value;
  const names = new Set<string>();
  if (!encoded) return names;
  try {
    const bytes = Uint8Array.from(atob(encoded), (letter) => letter.charCodeAt(0));
    const view = viewOf(bytes);
    const intAt = (at: number) => view.getInt32(at, true);
    const follow = (at: number) => at && at + intAt(at);
    const slot = (table: number, index: number) => {
      const slots = table - intAt(table);
      const offset =
        4 + 2 * index < view.getUint16(slots, true)
          ? view.getUint16(slots + 4 + 2 * index, true)
          : 0;
      return offset && table + offset;
    };
    const message = follow(intAt(0) === -1 ? 8 : 4);
    const fields = follow(slot(follow(slot(message, 2)), 1));
    for (let index = 1; index <= intAt(fields); index++) {
      const field = follow(fields + 4 * index);
      const [name, dictionary] = [follow(slot(field, 0)), follow(slot(field, 4))];
      const flag = dictionary && slot(dictionary, 2);
      if (flag && bytes[flag])
        names.add(new TextDecoder().decode(bytes.subarray(name + 4, name + 4 + intAt(name))));
    }
  } catch {
    // The values stand without it, and a model that needs their order asks for it.
  }
  return names;
}
