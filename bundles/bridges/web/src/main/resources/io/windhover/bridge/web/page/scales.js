// What a chart's axes span, and what they say.

import { number, time, unit } from "./words.js";

/** @import { Axis, Layer, Numbers, Range } from "./types.js" */

/** The share of an axis that is left free at each end. */
const MARGIN = 0.05;

/** Below so many decades under its peak, a spectrum shows only its filters. */
const MAX_DECADES = 10;

/**
 * @param {Axis} axis
 * @param {number | null | undefined} value
 * @returns {value is number}
 */
export function fits(axis, value) {
  return typeof value === "number" && (axis.scale !== "LOGARITHMIC" || value > 0);
}

/** @param {Axis} axis */
export function caption(axis) {
  return axis.unit ? `${axis.label} (${unit(axis.unit)})` : axis.label;
}

/**
 * @param {Axis} axis
 * @param {number} value
 */
export function reading(axis, value) {
  if (axis.scale === "TIME") {
    return time(1000 * value);
  }
  return axis.names
    ? (axis.names[Math.round(value) - 1] ?? "")
    : `${number(value, 5)} ${unit(axis.unit)}`.trim();
}

/**
 * The borders of the cells of a map, one more than their centres.
 * @param {Axis} axis
 * @param {Numbers} centres
 */
export function borders(axis, centres) {
  const [there, back] = spacing(axis);
  const at = centres.map((centre) => there(centre ?? NaN));
  const last = at.length - 1;
  const between = at.slice(1).map((centre, index) => (centre + at[index]) / 2);
  const ends =
    last > 0
      ? [2 * at[0] - between[0], 2 * at[last] - between[last - 1]]
      : [at[0] - 0.5, at[0] + 0.5];
  return [ends[0], ...between, ends[1]].map(back);
}

/**
 * @param {Axis} axis
 * @param {Layer[]} layers
 * @returns {Range}
 */
export function across(axis, layers) {
  const sized = layers.some((layer) => layer.kind !== "MARKS")
    ? layers.filter((layer) => layer.kind !== "MARKS")
    : layers;
  const values = sized.flatMap((layer) =>
    layer.kind === "GRID" || layer.kind === "BARS" ? borders(axis, layer.x) : layer.x,
  );
  const tight = sized.some(
    (layer) => layer.kind === "GRID" || (layer.kind === "LINE" && layer.x.length > 40),
  );
  return cover(axis, values, tight ? 0 : MARGIN / 2);
}

/**
 * @param {Axis} axis
 * @param {Layer[]} layers
 * @param {Range} visible Along x.
 * @returns {Range}
 */
export function upward(axis, layers, [from, to]) {
  const values = layers.flatMap(({ kind, x, y = [], top = [] }) => {
    if (kind === "GRID") {
      return borders(axis, y);
    }
    // A line counts with its neighbours outside, since it crosses the view on its way to them.
    const reach = kind === "LINE" ? 1 : 0;
    const seen = (/** @type {unknown} */ _, /** @type {number} */ at) => {
      const near = x.slice(Math.max(0, at - reach), at + reach + 1).filter((each) => each !== null);
      return Math.max(...near) >= from && Math.min(...near) <= to;
    };
    return [...y.filter(seen), ...top.filter(seen), ...(kind === "BARS" ? [0] : [])];
  });
  const [low, high] = cover(
    axis,
    values,
    layers.some((layer) => layer.kind === "GRID") ? 0 : MARGIN,
  );
  return [axis.scale === "LOGARITHMIC" ? Math.max(low, high / 10 ** MAX_DECADES) : low, high];
}

/**
 * Round values along a logarithmic axis, no more than have room.
 * @param {Range} range
 * @param {number} most
 */
export function decades([from, to], most) {
  const first = Math.floor(Math.log10(from));
  const powers = Array.from(
    { length: Math.ceil(Math.log10(to)) - first + 1 },
    (_, at) => first + at,
  );
  const choices = [
    [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9],
    [1, 1.5, 2, 3, 5, 7],
    [1, 2, 5],
    [1],
  ].map((steps) =>
    powers
      .flatMap((power) => steps.map((step) => Number(`${step}e${power}`)))
      .filter((value) => value >= from && value <= to),
  );
  const values = choices.find((each) => each.length <= most) ?? choices[choices.length - 1];
  const kept = values.filter((_, at) => at % Math.ceil(values.length / most) === 0);
  return kept.length > 1 ? kept : [from, to];
}

/**
 * @param {Axis} axis
 * @returns {((value: number) => number)[]} To where values are evenly spaced, and back.
 */
function spacing(axis) {
  return axis.scale === "LOGARITHMIC" ? [Math.log, Math.exp] : [Number, Number];
}

/**
 * @param {Axis} axis
 * @param {Numbers} values
 * @param {number} margin
 * @returns {Range}
 */
function cover(axis, values, margin) {
  if (axis.names) {
    return [0.5, Math.max(1, axis.names.length) + 0.5];
  }
  const [there, back] = spacing(axis);
  const even = values
    .filter((value) => fits(axis, value))
    .map(there)
    .filter(Number.isFinite);
  const low = even.reduce((a, b) => Math.min(a, b), even[0] ?? 0);
  const high = even.reduce((a, b) => Math.max(a, b), low);
  const lone = axis.scale === "TIME" ? 3600 : Math.abs(low) / 20 || 1;
  const room = high - low > 1e-9 * Math.abs(low) ? margin * (high - low) : lone;
  // What cannot be negative gets no room below zero.
  const floor = axis.scale === "LINEAR" && low >= 0 ? 0 : -Infinity;
  return [back(Math.max(floor, low - room)), back(high + room)];
}
