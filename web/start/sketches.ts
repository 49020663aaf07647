import { html, svg } from "lit";

/** Each sample's lesson as a thumbnail: a line, and dots as strokes of no length. */
const sketches: Record<string, { line?: string; dots?: string }> = {
  calibrated: { line: "M6 42 42 6", dots: "M11 36h0M19 31h0M26 20h0M35 14h0" },
  overconfident: { line: "M5 35Q14 28 24 24T43 13", dots: "M9 32h0M19 27h0M29 21h0M39 16h0" },
  quadratic: { line: "M6 12Q24 60 42 12", dots: "M9 18h0M16 33h0M25 35h0M33 31h0M39 18h0" },
  equation: { line: "M6 41C26 41 22 9 42 9" },
  overfitted: { line: "M6 40 13 24l7 12 7-22 7 12 8-19" },
  sites: { line: "M14 10h16M7 19h16M18 28h12M24 37h18", dots: "M22 10h0M15 19h0M24 28h0M33 37h0" },
  ordinal: { line: "M6 38h12V25h12V12h12" },
  ratings: { dots: "M9 39h0M15 33h0M21 27h0M26 11h0M33 15h0M39 9h0" },
  pocket: { line: "M12 13h12M10 24h12M28 35h14", dots: "M18 13h0M16 24h0M35 35h0" },
  drift: { dots: "M8 33h0M14 35h0M20 32h0M26 34h0M32 17h0M38 14h0M44 16h0" },
  "follow-up": { line: "M5 43h7v-8h8v-9h10v-7h12" },
  laboratory: { line: "M8 43V33M14.4 43V16M20.8 43V10M27.2 43V21M33.6 43V32M40 43V39" },
};

const withDiagonal = ["calibrated", "overconfident", "ratings"];

export function sketch(name: string) {
  const { line = "", dots = "" } = sketches[name] ?? {};
  return html`<svg class="sketch" viewBox="0 0 48 48" aria-hidden="true">
    <path class="axes" d="M1 1v46h46" />
    ${withDiagonal.includes(name) ? svg`<path class="axes" d="M1 47 47 1" stroke-dasharray="2 3" />` : ""}
    <path class="line" d=${line} />
    <path class="dots" d=${dots} />
  </svg>`;
}
