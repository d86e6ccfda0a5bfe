// Which trends and plots bear on a subject, and how they become charts.

import { Chart } from "./chart.js";
import { weightiest } from "./figures.js";
import { groupOf, leafOf, parentOf } from "./sheet.js";
import { constant, label, title } from "./words.js";

/** @import { Sheet } from "./sheet.js" */
/** @import { Layer, Numbers, Plot, PlotSummary, Tag, Trend } from "./types.js" */

/** Groups whose plots explain those of another, though their names do not say so. */
const RELATED = new Map([
  ["Structure", "Modes"],
  ["Screening", "Sensors"],
]);

const MAX_TRENDS = 2;

/** A line is broken where nothing came for so many times the usual step. */
const GAP = 5;

/**
 * The tags whose course tells most: a subject's index, or else its or its items' chief numbers.
 * @param {Sheet} sheet
 * @param {string} name
 */
export function tellingTags(sheet, name) {
  const numbers = (/** @type {ReturnType<Sheet["below"]>} */ tags) =>
    weightiest(tags.filter(({ tag }) => tag.type === "NUMBER")).map((each) => each.name);
  // An index is worth its past even while it has no value.
  const index = ["DamageIndex", "Index"]
    .map((leaf) => `${name}.${leaf}`)
    .find((each) => sheet.tags.has(each));
  const items = sheet.subject(name)
    ? []
    : sheet.below(name).filter((each) => parentOf(parentOf(each.name)) === name);
  return index ? [index] : numbers([...sheet.beside(name), ...items]).slice(0, MAX_TRENDS);
}

/**
 * A subject's own plots, and then those that its group shares.
 * @param {Sheet} sheet
 * @param {string} name
 * @param {PlotSummary[]} summaries
 */
export function plotsFor(sheet, name, summaries) {
  const group = groupOf(name);
  const within = (/** @type {string} */ prefix) =>
    summaries.filter((each) => each.name.startsWith(`${prefix}.`));
  const others = sheet.subjects.filter((each) => !`${name}.`.startsWith(`${each.name}.`));
  const shared = within(group).filter(
    (plot) => !others.some((each) => plot.name.startsWith(`${each.name}.`)),
  );
  const all = [...within(name), ...shared, ...within(RELATED.get(group) ?? "")];
  // A monitor may keep a copy of a shared plot under the name of the part that it convicts.
  const alike = (/** @type {PlotSummary} */ plot) =>
    `${plot.title} ${leafOf(plot.name)} ${plot.time}`;
  const isCopy = (/** @type {PlotSummary} */ a, /** @type {PlotSummary} */ b) =>
    a.name === b.name || (alike(a) === alike(b) && parentOf(a.name).startsWith(parentOf(b.name)));
  return all.filter((plot, at) => !all.slice(0, at).some((earlier) => isCopy(earlier, plot)));
}

/**
 * A chart for a subject's plot. If that has marks of the subject's own, those of other parts are
 * switched off, and the marks of the fault that was found stand out.
 * @param {Sheet} sheet
 * @param {string} name
 * @param {Plot} plot
 */
export function chartFor(sheet, name, plot) {
  const chart = new Chart();
  const marks = plot.layers.filter((layer) => layer.kind === "MARKS").map((layer) => layer.label);
  const isOwn = (/** @type {string} */ text) => text.split(" ").includes(leafOf(name));
  chart.off = new Set(marks.some(isOwn) ? marks.filter((text) => !isOwn(text)) : []);
  chart.stressed = `${leafOf(name)} ${constant(sheet.text(`${name}.Fault`))}`;
  return chart;
}

/**
 * The mean of each span within the band of its extremes; an index against its limit.
 * @param {string} name
 * @param {Tag} tag
 * @param {Trend} trend
 * @returns {Plot}
 */
export function trendPlot(name, tag, trend) {
  const times = trend.start.map((start) => Date.parse(start) / 1000);
  const steps = times.slice(1).map((time, at) => time - times[at]);
  const usual = [...steps].sort((a, b) => a - b)[Math.floor(steps.length / 2)];
  const parted = (/** @type {Numbers} */ values) =>
    values.flatMap((value, at) => (steps[at - 1] > GAP * usual ? [null, value] : [value]));
  const x = parted(times);
  const what = label(leafOf(name));
  const isIndex = name.endsWith("Index") && tag.unit === "" && times.length > 0;
  /** @type {Layer[]} */
  const layers = [
    { label: what, kind: "BAND", x, y: parted(trend.min), top: parted(trend.max) },
    { label: what, kind: "LINE", x, y: parted(trend.mean) },
  ];
  if (isIndex) {
    layers.push({
      label: "Limit",
      kind: "LINE",
      x: [times[0], times[times.length - 1]],
      y: [1, 1],
    });
  }
  return {
    name,
    title: `${title(parentOf(name))}: ${what.toLowerCase()}${isIndex ? " against its limit" : ""}`,
    x: { label: "Time", unit: "UTC", scale: "TIME" },
    y: { label: what, unit: tag.unit, scale: "LINEAR" },
    layers,
  };
}
