import type { Theme } from "../theme/theme.ts";

/**
 * Hosts switch themes in many ways, but all of them change their text colour: light text means a
 * dark page. A canvas turns any CSS colour into red, green and blue.
 */
export function themeAround(element: Element): Theme {
  const canvas = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!canvas) return "light";
  canvas.fillStyle = getComputedStyle(element).color;
  canvas.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0] = canvas.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.59 * green + 0.11 * blue > 140 ? "dark" : "light";
}

/** Calls back whenever the theme may have changed, until the signal aborts. */
export function watchTheme(element: Element, onChange: () => void, signal: AbortSignal): void {
  const observer = new MutationObserver(onChange);
  for (let node: Node | null = element; node; node = node.parentNode ?? (node as ShadowRoot).host) {
    if (node instanceof Element) observer.observe(node, { attributes: true });
  }
  // Some hosts switch style sheets, and some fade from one colour to the other.
  observer.observe(document.head, { attributes: true, childList: true, subtree: true });
  document.addEventListener("load", onChange, { capture: true, signal });
  document.addEventListener(
    "transitionend",
    (event) => event.propertyName === "color" && onChange(),
    { signal },
  );
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", onChange, { signal });
  signal.addEventListener("abort", () => observer.disconnect());
}
