// Paints each kind of layer. A series of uPlot's own must share one sorted x with all others, which
// the layers of a plot do not; so uPlot gives the axes and the cursor, and the rest is done here.

import { borders, fits, reading } from "./scales.js";
import { number } from "./words.js";

/** @import { Layer, Plot } from "./types.js" */

/**
 * Where and how to paint, in pixels of the canvas.
 * @typedef {object} Easel
 * @property {Plot} plot
 * @property {CanvasRenderingContext2D} pen
 * @property {(value: number) => number} x
 * @property {(value: number) => number} y
 * @property {number} pixel One of the screen's.
 * @property {string} positive The colours of a map.
 * @property {string} negative
 */

/** The label of a line that is a limit, and of no colour of its own. */
export const LIMIT = /^(limit|warning|alarm)\b/i;

/** @type {Record<Layer["kind"], (easel: Easel, layer: Layer) => void>} */
const PAINTERS = { LINE: line, POINTS: points, BARS: bars, MARKS: marks, GRID: grid, BAND: band };

/**
 * @param {Easel} easel
 * @param {Layer} layer
 * @param {string} colour
 */
export function paint(easel, layer, colour) {
  const { pen, pixel } = easel;
  pen.save();
  Object.assign(pen, {
    strokeStyle: colour,
    fillStyle: colour,
    lineWidth: 1.5 * pixel,
    lineJoin: "round",
  });
  pen.setLineDash([]);
  pen.beginPath();
  PAINTERS[layer.kind](easel, layer);
  pen.restore();
}

/**
 * The least and the greatest value of a map, zero included.
 * @param {Layer} layer
 */
export function extremes({ values = [] }) {
  const all = values.flat().map((value) => value ?? 0);
  return [all.reduce((a, b) => Math.min(a, b), 0), all.reduce((a, b) => Math.max(a, b), 0)];
}

/**
 * What lies nearest to a place on the canvas, in words.
 * @param {Easel} easel
 * @param {Layer[]} layers
 * @param {number} left
 * @param {number} top
 */
export function nearest(easel, layers, left, top) {
  const { plot } = easel;
  let best = { distance: 40 * easel.pixel, words: "" };
  /** @type {(distance: number, words: () => string) => void} */
  const offer = (distance, words) => {
    best = distance < best.distance ? { distance, words: words() } : best;
  };
  for (const layer of layers) {
    if (layer.kind === "GRID") {
      offer(6 * easel.pixel, () => cell(easel, layer, left, top));
    } else if (layer.kind === "MARKS") {
      for (const x of layer.x.filter((each) => fits(plot.x, each))) {
        offer(2 * Math.abs(easel.x(x) - left), () => `${layer.label}: ${reading(plot.x, x)}`);
      }
    } else if (layer.kind !== "BAND") {
      for (const { x, y } of runs(easel, layer).flat()) {
        const distance = Math.hypot(easel.x(x) - left, (easel.y(y) - top) / 8);
        offer(distance, () => `${layer.label}: ${reading(plot.y, y)} at ${reading(plot.x, x)}`);
      }
    }
  }
  return best.words;
}

/**
 * @param {Easel} easel
 * @param {Layer} layer
 * @param {number} left
 * @param {number} top
 */
function cell({ plot, x: toLeft, y: toTop }, { label, x, y = [], values = [] }, left, top) {
  /** @type {(edges: number[], place: number) => number} */
  const within = (edges, place) =>
    edges.findIndex((edge, at) => (edge - place) * (edges[at + 1] - place) <= 0);
  const column = within(borders(plot.x, x).map(toLeft), left);
  const row = within(borders(plot.y, y).map(toTop), top);
  const value = values[row]?.[column];
  return typeof value === "number"
    ? `${label}: ${number(value, 3)} at ${reading(plot.x, x[column] ?? 0)}, ${reading(plot.y, y[row] ?? 0)}`
    : "";
}

/**
 * The pairs of a layer, parted at its gaps.
 * @param {Easel} easel
 * @param {Layer} layer
 */
function runs({ plot }, layer) {
  /** @type {{x: number, y: number, at: number}[][]} */
  const all = [[]];
  layer.x.forEach((x, at) => {
    const y = layer.y?.[at];
    if (fits(plot.x, x) && fits(plot.y, y)) {
      all[all.length - 1].push({ x, y, at });
    } else {
      all.push([]);
    }
  });
  return all.filter((run) => run.length > 0);
}

/** @type {(easel: Easel, pairs: {x: number, y: number}[], radius: number) => void} */
function dots({ pen, x, y, pixel }, pairs, radius) {
  pen.beginPath();
  for (const pair of pairs) {
    pen.moveTo(x(pair.x), y(pair.y));
    pen.arc(x(pair.x), y(pair.y), radius * pixel, 0, 2 * Math.PI);
  }
  pen.fill();
}

/** @type {(easel: Easel, layer: Layer) => void} */
function line(easel, layer) {
  const { pen, x, y, pixel } = easel;
  const all = runs(easel, layer);
  pen.lineWidth = (layer.x.length > 300 ? 1.1 : 1.6) * pixel;
  pen.setLineDash(LIMIT.test(layer.label) ? [6 * pixel, 4 * pixel] : []);
  for (const run of all) {
    run.forEach((pair, at) => pen[at === 0 ? "moveTo" : "lineTo"](x(pair.x), y(pair.y)));
  }
  pen.stroke();
  dots(easel, all.filter((run) => run.length === 1).flat(), 2);
}

/** @type {(easel: Easel, layer: Layer) => void} */
function points(easel, layer) {
  easel.pen.globalAlpha = 0.85;
  dots(easel, runs(easel, layer).flat(), layer.x.length > 60 ? 1.8 : 3.2);
}

/** @type {(easel: Easel, layer: Layer) => void} */
function bars(easel, layer) {
  const { pen, plot, x, y } = easel;
  const edges = borders(plot.x, layer.x).map(x);
  const foot = plot.y.scale === "LOGARITHMIC" ? pen.canvas.height : y(0);
  pen.globalAlpha = 0.55;
  for (const pair of runs(easel, layer).flat()) {
    const width = 0.7 * (edges[pair.at + 1] - edges[pair.at]);
    pen.fillRect(x(pair.x) - width / 2, foot, width, y(pair.y) - foot);
  }
}

/** @type {(easel: Easel, layer: Layer) => void} */
function marks({ pen, plot, x, pixel }, layer) {
  pen.lineWidth = 1.2 * pixel;
  pen.setLineDash([3 * pixel, 3 * pixel]);
  for (const value of layer.x.filter((each) => fits(plot.x, each))) {
    pen.moveTo(x(value), 0);
    pen.lineTo(x(value), pen.canvas.height);
  }
  pen.stroke();
}

/** @type {(easel: Easel, layer: Layer) => void} */
function band(easel, layer) {
  const { pen, x, y } = easel;
  pen.globalAlpha = 0.2;
  for (const run of runs(easel, layer)) {
    pen.moveTo(x(run[0].x), y(run[0].y));
    run.forEach((pair) => pen.lineTo(x(pair.x), y(pair.y)));
    run.reverse().forEach((pair) => pen.lineTo(x(pair.x), y(layer.top?.[pair.at] ?? pair.y)));
  }
  pen.fill();
}

/**
 * The further from zero, the deeper the colour: that reads in grey too.
 * @type {(easel: Easel, layer: Layer) => void}
 */
function grid({ pen, plot, x, y, positive, negative }, layer) {
  const across = borders(plot.x, layer.x).map((edge) => Math.round(x(edge)));
  const up = borders(plot.y, layer.y ?? []).map((edge) => Math.round(y(edge)));
  const [least, greatest] = extremes(layer);
  const full = Math.max(-least, greatest) || 1;
  layer.values?.forEach((values, row) =>
    values.forEach((value, column) => {
      pen.fillStyle = (value ?? 0) < 0 ? negative : positive;
      pen.globalAlpha = Math.abs(value ?? 0) / full;
      pen.fillRect(
        across[column],
        up[row],
        across[column + 1] - across[column],
        up[row + 1] - up[row],
      );
    }),
  );
}
