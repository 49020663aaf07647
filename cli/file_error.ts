import { refuse } from "../wasm/api/refusal.ts";

const causes: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EBUSY: "another program is using it",
};

export function refuseFile(verb: "read" | "write", path: string, cause: string): never {
  const code = verb === "read" ? "unreadable-file" : "unwritable-file";
  refuse(code, `Cannot ${verb} "${path.slice(0, 300)}": ${cause}.`);
}

/** Does the work, and turns the system's failure into a refusal that names the file. */
export async function onFile<T>(
  verb: "read" | "write",
  path: string,
  work: () => T | Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === undefined || syscall === undefined) throw error;
    return refuseFile(verb, path, causes[code] ?? `the system answers ${code}`);
  }
}
