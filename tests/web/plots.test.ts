import { parseHTML } from "linkedom";
import { describe, expect, test } from "vitest";
import { emptyDocument } from "../../web/export/headless.ts";
import { svgFile } from "../../web/export/svg.ts";
import { calibrationAxis, roundTicks } from "../../web/plots/calibration_axis.ts";
import { calibrationPlot } from "../../web/plots/calibration_plot.ts";
import { forestPlot } from "../../web/plots/interval_plots.ts";
import { levelAxis, shortened } from "../../web/plots/labels.ts";
import { drawLegend } from "../../web/plots/legend.ts";
import { groupCountPlot } from "../../web/plots/p_value_plots.ts";

const fileOf = (plot, data) =>
  svgFile((canvas) => plot(data, canvas), { title: "t", width: 500 }, emptyDocument());
const drawn = (plot, data) =>
  parseHTML(`<html><body>${fileOf(plot, data).replace(/<\?.*\?>/, "")}</body></html>`).document;
const numbers = (svg, selector: string, attribute: string) =>
  [...svg.querySelectorAll(selector)].map((mark) => Number(mark.getAttribute(attribute)));
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 3));

const group = (predicted: number, rate: number) => ({
  n: 10,
  predicted,
  rate,
  lower: rate / 2,
  upper: 2 * rate,
});

describe("the calibration plot", () => {
  const axisOf = (lowest: number, top: number, groups = []) =>
    calibrationAxis([{ range: { lowest, top }, groups }]);

  test("its axes follow the data", () => {
    expect(axisOf(0.01, 0.97)).toEqual([0, 1]);
    expect(axisOf(0.001, 0.047)).toEqual([0, 0.05]);
    // The group's interval runs to 0.22.
    expect(axisOf(0.001, 0.047, [group(0.04, 0.11)])).toEqual([0, 0.25]);
    expect(axisOf(0.953, 1)).toEqual([0.95, 1]);
    expect(axisOf(0, 0)).toEqual([0, 1]);
    expect(roundTicks([0, 0.12])).toEqual(near([0, 0.03, 0.06, 0.09, 0.12]));
  });

  test("its axes are logarithmic where the groups span orders of magnitude", () => {
    const spread = (...risks: number[]) =>
      axisOf(
        0,
        0.2,
        risks.map((risk) => group(risk, risk)),
      );
    expect(spread(0.001, 0.01, 0.2)).toEqual([0.0003, 0.4, "log"]);
    expect(spread(0.01, 0.05, 0.2)).toEqual([0, 0.4]);
    expect(spread(0.001, 0.1, 0.2)).toEqual([0, 0.4]);
  });

  test("on those, each tenfold step is as long as the next, and no events is a hollow point", () => {
    const groups = [group(0.001, 0), ...[0.001, 0.01, 0.1].map((risk) => group(risk, risk))];
    const svg = drawn(calibrationPlot, {
      series: [{ name: "p", groups }],
      axis: [1e-4, 1, "log"],
      alpha: 0.05,
    });
    const [left, top, side] = ["x", "y", "width"].flatMap((name) =>
      numbers(svg, "[data-mark=square] rect", name),
    );
    const shares = numbers(svg, "[data-mark=groups] circle", "cx").map((x) => (x - left) / side);
    expect(shares).toEqual(near([0.25, 0.5, 0.75]));
    expect(numbers(svg, "[data-mark=eventless] circle", "cy")).toEqual(near([top + side]));
  });

  const groups = [group(0.01, 0.02), group(0.04, 0.03)];
  const data = { series: [{ name: "p", groups }], axis: [0, 0.05], alpha: 0.05 };
  const histogram = [{ from: 0, to: 0.05, events: 1, nonEvents: 99 }];

  test("it is square, and its points and intervals lie where their risks say", () => {
    const svg = drawn(calibrationPlot, { ...data, histogram });
    const [left, top, width, height] = ["x", "y", "width", "height"].flatMap((name) =>
      numbers(svg, "[data-mark=square] rect", name),
    );
    const across = (x: number) => (0.05 * (x - left)) / width;
    const up = (y: number) => (0.05 * (top + height - y)) / height;
    expect(height).toBeCloseTo(width);
    expect(numbers(svg, "[data-mark=groups] circle", "cx").map(across)).toEqual(near([0.01, 0.04]));
    expect(numbers(svg, "[data-mark=groups] circle", "cy").map(up)).toEqual(near([0.02, 0.03]));
    expect(numbers(svg, "[data-mark=intervals] line", "y1").map(up)).toEqual(near([0.01, 0.015]));
    expect(numbers(svg, "[data-mark=intervals] line", "y2").map(up)).toEqual(near([0.04, 0.05]));
    // The second runs on to 0.06, and ends in an arrow.
    expect(svg.querySelectorAll("[data-mark=cuts] path")).toHaveLength(1);
  });

  test("rare events have bars as tall as those of the non-events", () => {
    const svg = drawn(calibrationPlot, { ...data, histogram });
    const [events] = numbers(svg, "[data-mark=events] rect", "height");
    expect(events).toBeGreaterThan(15);
    expect(numbers(svg, "[data-mark=nonEvents] rect", "height")).toEqual(near([events]));
  });

  test("its measures take a corner that is free of data, or none", () => {
    const textLeft = (groups) => {
      const svg = drawn(calibrationPlot, {
        ...data,
        series: [{ name: "p", groups }],
        measures: [["AUC", "0.8"]],
      });
      const place = svg.querySelector("[data-mark=measures] text")?.getAttribute("transform");
      return place && Number(place.match(/[\d.]+/)[0]) < 250;
    };
    const [topLeft, bottomRight] = [group(0.001, 0.049), group(0.049, 0.001)];
    expect([[bottomRight], [topLeft], [topLeft, bottomRight]].map(textLeft)).toEqual([
      true,
      false,
      undefined,
    ]);
  });

  test("its file needs no style sheet", () => {
    expect(fileOf(calibrationPlot, data)).not.toMatch(/var\(|<style/);
  });
});

test("a p-value of 0 rests on the floor of the axis, which says so", () => {
  const points = [0, 1e-4, 0.5].map((p, index) => ({ groups: 5 + index, p }));
  const svg = drawn(groupCountPlot, { points, chosen: 5, alpha: 0.05 });
  const [zero, floor, half] = numbers(svg, "[data-mark=points] circle", "cy");
  expect(zero).toBe(floor);
  expect(half).toBeLessThan(floor);
  expect(svg.body.textContent).toContain("≤ 0.0001");
});

test("odds ratios of ½ and 2 are equally far from 1, and an infinite one is hollow", () => {
  const coefficients = [0.5, 2, null].map((ratio) => ({
    term: "x",
    oddsRatio: { estimate: ratio, lower: ratio, upper: ratio },
  }));
  const svg = drawn(forestPlot, { coefficients, alpha: 0.05 });
  const [one] = numbers(svg, "[data-mark=reference] line", "x1");
  const [half, two, infinite] = numbers(svg, "[data-mark=estimates] circle", "cx");
  expect(one - half).toBeCloseTo(two - one);
  expect(infinite).toBeLessThan(500);
  const fills = [...svg.querySelectorAll("[data-mark=estimates] circle")].map((dot) =>
    dot.getAttribute("fill"),
  );
  expect(fills.map((fill) => fill === "#ffffff")).toEqual([false, false, true]);
});

test("a long name is cut at its end, and wraps in a legend and under a tick", () => {
  const label = "y ~ age + weight + smoke";
  expect(shortened(label, 70)).toBe("y ~ age +…");
  const canvas = { document: parseHTML("<html></html>").document, width: 130 };
  const { element, height } = drawLegend([{ label }, { label: "Ideal" }], 4, canvas);
  const lines = [...element.querySelectorAll("text")].map((text) => text.textContent);
  expect(lines).toEqual(["y ~ age +", "weight + smoke", "Ideal"]);
  expect(height).toBe(3 * 18);
  const { tickFormat } = levelAxis(["Hospital North", "Hospital South by the sea"], 140);
  expect([0, 1].map(tickFormat)).toEqual(["Hospital\nNorth", "Hospital\nSouth by\nthe sea"]);
});
