import type { Unit } from "../typed_columns.ts";
import { elementNamed, tagsNamed } from "./xml_tags.ts";

/** The formats that ECMA-376 numbers, with those of East Asia. */
function builtInUnit(id: number): Unit | null {
  const within = (least: number, most: number) => id >= least && id <= most;
  if (within(18, 21) || within(32, 35) || within(45, 47)) return "time";
  return within(14, 22) || within(27, 36) || within(50, 58) ? "date" : null;
}

function unitOfCode(code: string): Unit | null {
  // Quoted and escaped text, padding, colours, conditions and currencies are no part of a date.
  const letters = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\][]*\]|general|standard/gi, "");
  if (/[dy]/i.test(letters)) return "date";
  if (/[hs]|\[m+\]/i.test(letters)) return "time";
  return /m/i.test(letters) ? "date" : null;
}

/** What each cell style of styles.xml shows a number as. Only that makes a number a date. */
export function unitsOfStyles(xml: string): (Unit | null)[] {
  const formats = tagsNamed(elementNamed(xml, "numFmts"), "numFmt");
  const codes = new Map(formats.map(({ numFmtId, formatCode }) => [numFmtId, formatCode]));
  return tagsNamed(elementNamed(xml, "cellXfs"), "xf").map(({ numFmtId }) => {
    const code = codes.get(numFmtId);
    return code === undefined ? builtInUnit(Number(numFmtId)) : unitOfCode(code);
  });
}
