// The axes of a plot, as uPlot wants them.

import { caption, decades } from "./scales.js";
import uPlot from "./uplot.js";
import { number } from "./words.js";

/** @import { Axis } from "./types.js" */

const FONT = "12px system-ui, sans-serif";
const LETTER = 7;
const DAY = 86400;

/**
 * @param {Axis} axis
 * @returns {uPlot.Scale}
 */
export function scaleOf(axis) {
  return { time: axis.scale === "TIME", distr: axis.scale === "LOGARITHMIC" ? 3 : 1 };
}

/** @param {number} seconds */
export function utc(seconds) {
  return uPlot.tzDate(new Date(1000 * seconds), "Etc/UTC");
}

/**
 * @param {Axis} axis
 * @param {"x" | "y"} way
 * @param {(name: string) => string} colour Gives a variable of the style sheet.
 * @returns {uPlot.Axis}
 */
export function axisOf(axis, way, colour) {
  const lines = { stroke: () => colour("--grid"), width: 1 };
  const room = (/** @type {uPlot} */ chart) =>
    Math.max(3, Math.floor(way === "x" ? chart.width / 60 : chart.height / 34));
  /** @type {uPlot.Axis} */
  const common = {
    label: caption(axis) || undefined,
    font: FONT,
    labelFont: FONT,
    labelSize: 18,
    stroke: () => colour("--muted"),
    grid: { ...lines, show: !axis.names },
    ticks: { ...lines, size: 4 },
    size: way === "x" ? 26 : (_, texts) => 14 + LETTER * longest(texts ?? []),
    values: (_, values) => values.map((value) => number(value, 6)),
  };
  if (axis.names) {
    return { ...common, ...named(axis.names, way) };
  }
  if (axis.scale === "LOGARITHMIC") {
    return {
      ...common,
      splits: (chart, _, from, to) => decades([from, to], room(chart)),
      filter: (_, all) => all,
      values: (_, values) => values.map((value) => number(value)),
    };
  }
  return axis.scale === "TIME"
    ? { ...common, space: 84, values: (_, all, __, ___, step) => all.map((at) => date(at, step)) }
    : common;
}

/**
 * Names that have no room side by side are slanted, and then thinned.
 * @param {string[]} names
 * @param {"x" | "y"} way
 * @returns {uPlot.Axis}
 */
function named(names, way) {
  const short = names.map((name) => (name.length > 16 ? `${name.slice(0, 15)}…` : name));
  const length = (/** @type {uPlot} */ chart) =>
    way === "x" ? chart.width - 70 : chart.height - 50;
  const slanted = (/** @type {uPlot} */ chart) =>
    length(chart) / names.length < LETTER * longest(short) + 4;
  /** @type {uPlot.Axis} */
  const axis = {
    splits: (chart, _axis, from, to) => {
      const all = names.map((_, at) => at + 1).filter((at) => at >= from && at <= to);
      return all.filter((_, at) => at % Math.ceil((14 * all.length) / length(chart)) === 0);
    },
    values: (_, values) => values.map((value) => short[value - 1]),
  };
  return way === "y"
    ? axis
    : {
        ...axis,
        rotate: (chart) => (slanted(chart) ? 45 : 0),
        size: (chart) => 26 + (slanted(chart) ? 4.5 * longest(short) : 0),
      };
}

/** @param {(string | null)[]} texts */
function longest(texts) {
  return Math.max(2, ...texts.map((text) => text?.length ?? 0));
}

/**
 * @param {number} seconds
 * @param {number} step Between ticks, in seconds.
 */
function date(seconds, step) {
  const stamp = new Date(1000 * seconds).toISOString();
  return step >= DAY || seconds % DAY === 0
    ? stamp.slice(0, 10)
    : stamp.slice(11, step < 60 ? 19 : 16);
}
