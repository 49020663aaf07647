import { span } from "../document/content.ts";

/** Keeps "p < 0.001" on one line. */
export function unbroken(text: string) {
  const pieces = text.split(/(\b\w{1,12} [=<>] [−\d∞]\S{0,15})/);
  return pieces.map((piece, index) => (index % 2 ? span("unbroken", piece) : piece));
}
