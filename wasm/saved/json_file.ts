/** Enough of a file's start for `startsLikeJson`. */
export const startBytes = 512;

/** Whether a file that starts so is a JSON object, and so no table. */
export const startsLikeJson = (start: string) => /^\s*\{\s*("[^"]*"\s*:|\})/.test(start);

/** Windows PowerShell writes a command's output as UTF-16. */
export function decoded(bytes: Uint8Array): string {
  const isWide = bytes[0] === 0xff && bytes[1] === 0xfe;
  return new TextDecoder(isWide ? "utf-16le" : "utf-8").decode(bytes);
}
