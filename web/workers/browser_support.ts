/** The first versions with all that `isSupported` asks for. The build writes its code for these. */
export const buildTargets = ["chrome111", "edge111", "firefox121", "safari16.4"];
export const oldestBrowsers = "Chrome or Edge 111, Firefox 121 or Safari 16.4";

export const tooOld = `This browser is too old for lackfit, which needs ${oldestBrowsers}, or a later version.`;

export function isSupported(): boolean {
  return (
    "toSorted" in Array.prototype &&
    "DecompressionStream" in globalThis &&
    CSS.supports("selector(:has(a))") &&
    CSS.supports("container-type", "inline-size") &&
    CSS.supports("color", "color-mix(in srgb, red, blue)")
  );
}
