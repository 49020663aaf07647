import { css, unsafeCSS } from "lit";

/** Each colour on a light and on a dark ground. Text colours pass WCAG AA on every ground here. */
export const colours = {
  text: ["#1b2129", "#e6e9ed"],
  muted: ["#55606e", "#a3adba"],
  background: ["#ffffff", "#14181d"],
  surface: ["#f4f6f8", "#1d232b"],
  border: ["#7d8794", "#737e8c"],
  rule: ["#dde2e8", "#303944"],
  accent: ["#0b5fa5", "#7db8f0"],
  "on-accent": ["#ffffff", "#0d1620"],
  "accent-soft": ["#e9f2fa", "#172a3d"],
  warning: ["#8a4b00", "#f2b866"],
  "warning-soft": ["#fdf4e3", "#32281a"],
  danger: ["#b3261e", "#ff9c94"],
  "danger-soft": ["#fdeeed", "#381e1d"],
  // After the accent, for several models in one plot: hues from Okabe and Ito's colour-blind set.
  "series-2": ["#c85200", "#f5a04a"],
  "series-3": ["#00805e", "#4cc9a3"],
  "series-4": ["#b0528a", "#e59cc6"],
} as const;

export type ColourName = keyof typeof colours;

const tokens = {
  font: 'system-ui, -apple-system, "Segoe UI", Roboto, Arial, sans-serif',
  serif: 'Charter, "Bitstream Charter", "Sitka Text", Cambria, Georgia, serif',
  mono: 'ui-monospace, "Cascadia Mono", Menlo, Consolas, monospace',
  radius: "6px",
};

export type Theme = "light" | "dark";

/**
 * Styles read `--lf-NAME`; a host sets `--lackfit-NAME`. With two names, a value set anywhere above
 * the element wins over the default. Each theme is written out, as older browsers lack `light-dark()`.
 */
export function tokensFor(theme: Theme): string {
  const side = theme === "light" ? 0 : 1;
  return [
    ...Object.entries(colours).map(([name, pair]) => [name, pair[side]]),
    ...Object.entries(tokens),
  ]
    .map(([name, value]) => `--lf-${name}: var(--lackfit-${name}, ${value});`)
    .join("\n");
}

/** For a whole page: the reader's theme, unless the root's `data-theme` names one. Print is light. */
export const pageTheme = `:root { color-scheme: light; ${tokensFor("light")} }
@media screen { :root[data-theme="dark"] { color-scheme: dark; ${tokensFor("dark")} } }
@media screen and (prefers-color-scheme: dark) {
  :root:not([data-theme="light"]) { color-scheme: dark; ${tokensFor("dark")} }
}`;

/** For a shadow root, in which the frame's `data-theme` names the theme. */
export const themeStyles = css`
  :host {
    ${unsafeCSS(tokensFor("light"))}
  }
  @media screen {
    [data-theme="dark"] {
      ${unsafeCSS(tokensFor("dark"))}
    }
  }
`;
