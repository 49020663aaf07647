/** Decodes a text piece by piece. Without bytes, it ends the text. */
type Decode = (bytes?: Uint8Array) => string;

const range = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** Code page 949 puts the syllables that EUC-KR lacks, in their order, on the pairs of bytes that it leaves free. */
function koreanPairs(): Map<number, string> {
  const decoder = new TextDecoder("euc-kr");
  const pairs = new Map<number, string>();
  for (const lead of range(0xa1, 0xfe)) {
    for (const trail of range(0xa1, 0xfe))
      pairs.set(256 * lead + trail, decoder.decode(Uint8Array.of(lead, trail)));
  }
  const known = new Set(pairs.values());
  const extra = range(0xac00, 0xd7a3)
    .map((code) => String.fromCharCode(code))
    .filter((syllable) => !known.has(syllable));
  const free = range(0x81, 0xc6).flatMap((lead) =>
    [...range(0x41, 0x5a), ...range(0x61, 0x7a), ...range(0x81, lead < 0xa1 ? 0xfe : 0xa0)].map(
      (trail) => 256 * lead + trail,
    ),
  );
  for (const [at, syllable] of extra.entries()) pairs.set(free[at] as number, syllable);
  return pairs;
}

function koreanDecoder(): Decode {
  const pairs = koreanPairs();
  let lead = 0;
  return (bytes) => {
    let text = !bytes && lead > 0 ? "\ufffd" : "";
    if (!bytes) lead = 0;
    for (const byte of bytes ?? []) {
      if (lead === 0 && byte > 0x7f) {
        lead = byte;
        continue;
      }
      const ascii = byte > 0x7f ? "" : String.fromCharCode(byte);
      text += lead === 0 ? ascii : (pairs.get(256 * lead + byte) ?? `\ufffd${ascii}`);
      lead = 0;
    }
    return text;
  };
}

export function decoderOf(encoding?: string): Decode {
  const decoder = new TextDecoder(encoding);
  // Node 20 knows only EUC-KR itself.
  if (decoder.encoding === "euc-kr" && decoder.decode(Uint8Array.of(0x81, 0x41)) !== "\uac02")
    return koreanDecoder();
  // Without `stream`, some versions of Node read Windows-1252 as Latin-1.
  return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
}
