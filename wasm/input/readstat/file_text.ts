import { refusal } from "../../api/refusal.ts";
import { decoderOf } from "../decoder.ts";
import { knownEncoding, standardName } from "../encoding.ts";
import { validUtf8 } from "../to_utf8.ts";

/**
 * Decodes a file's names, labels and strings. `source.encoding` says how. Files are often wrong
 * about Windows-1252 and UTF-8, so between those two the bytes decide.
 */
export function decoderFor(
  declared: string | undefined,
  given: string | undefined,
  source: { encoding: string },
) {
  const name = given === undefined ? knownEncoding(declared ?? "utf-8") : standardName(given);
  const isInDoubt = given === undefined && (name === "utf-8" || name === "windows-1252");
  const decode = decoderOf(isInDoubt ? "windows-1252" : name);
  source.encoding = name ?? "utf-8";
  return (bytes: Uint8Array): string => {
    if (!name && bytes.some((byte) => byte > 127)) {
      throw refusal(
        "wrong-encoding",
        `The file's text is in the encoding ${declared}, which lackfit cannot decode. Save it in UTF-8, or name an encoding that is near enough.`,
        [
          {
            label: "Read it as Windows-1252, with wrong accents",
            options: { encoding: "windows-1252" },
          },
        ],
      );
    }
    if (isInDoubt) {
      // SPSS cuts a string to its width even in the middle of a letter.
      const lastLetter = bytes.findLastIndex((byte) => (byte & 0xc0) !== 0x80);
      const text =
        validUtf8(bytes) ??
        (name === "utf-8" && declared ? validUtf8(bytes.subarray(0, lastLetter)) : undefined);
      if (text?.length !== bytes.length)
        source.encoding = text === undefined ? "windows-1252" : "utf-8";
      if (text !== undefined) return text;
    }
    return decode(bytes) + decode();
  };
}
