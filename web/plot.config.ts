import { type Plugin, parseAst } from "vite";

const unused = '() => { throw new Error("This part of Plot is left out: see plot.config.ts."); }';

/** Plot reaches these from every plot, so no bundler can drop them, or the d3 behind them. */
const standIns: Record<string, string> = {
  createProjection: "() => {}",
  projectionAspectRatio: "() => {}",
  createLegends: "() => []",
  exposeLegends: "() => {}",
  // Our marks name their colours. Plot asks for a scheme only where one has no data.
  ordinalScheme: '() => ["currentColor"]',
  quantitativeScheme: '() => () => "currentColor"',
  categoricalSchemes: "new Map()",
  ordinalSchemes: "null",
  quantitativeSchemes: "null",
  interpolators: "null",
  intervalTreeExports: "null",
  binn: unused,
  createScaleDiverging: unused,
  createScaleDivergingPow: unused,
  createScaleDivergingLog: unused,
  createScaleDivergingSymlog: unused,
  createScaleQuantile: unused,
  createScaleQuantize: unused,
  createScaleThreshold: unused,
};

/** Leaves maps, colour schemes, legends and binning out of Observable Plot. */
export const leanPlot: Plugin = {
  name: "lean-plot",
  transform(code, id) {
    if (!id.endsWith("@observablehq/plot/dist/plot.js")) return;
    const left = new Map(Object.entries(standIns));
    const statements = parseAst(code).body.map((node) => {
      const declared = node.type === "VariableDeclaration" ? node.declarations[0] : node;
      const id = declared && "id" in declared ? declared.id : null;
      const name = id?.type === "Identifier" ? id.name : "";
      const standIn = left.get(name);
      return left.delete(name) ? `const ${name} = ${standIn};` : code.slice(node.start, node.end);
    });
    if (left.size > 0) throw new Error(`Plot no longer declares ${[...left.keys()].join(", ")}.`);
    return { code: statements.join("\n"), map: null };
  },
};
