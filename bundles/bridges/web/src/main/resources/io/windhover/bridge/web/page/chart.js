// One plot as a figure: its title, its axes and layers, and a legend whose entries are switches.

import { axisOf, scaleOf, utc } from "./axes.js";
import { button, h, patch, svg } from "./dom.js";
import { LIMIT, extremes, nearest, paint } from "./layers.js";
import { across, upward } from "./scales.js";
import uPlot from "./uplot.js";
import { number } from "./words.js";

/** @import { Child } from "./dom.js" */
/** @import { Easel } from "./layers.js" */
/** @import { Layer, Plot, Range } from "./types.js" */

const COLOURS = 8;
const HEIGHT = 250;

/** A map's values of one sign need no key if they stay below this share of the full colour. */
const VISIBLE = 0.1;

const SWATCHES = {
  LINE: "M0 6H16",
  BAND: "M0 6H16",
  MARKS: "M8 0V12",
  POINTS: "M5 6a3 3 0 1 0 6 0a3 3 0 1 0-6 0",
  BARS: "M4 1h8v11H4z",
  GRID: "",
};

/** An element, so that it lets go of its observers whenever it leaves the page. */
export class Chart extends HTMLElement {
  /** @type {Set<string>} The labels of the layers that are switched off. */
  off = new Set();

  /** The label of the marks that stand out from the others. */
  stressed = "";

  /** @type {Range | null} What x spans, where that is not all of the data. */
  span = null;

  /** @type {((span: Range) => void) | null} Takes a zoom in place of the chart. */
  onZoom = null;

  /** @type {Plot | null} */
  #plot = null;

  /** @type {uPlot | null} */
  #frame = null;

  #caption = h("figcaption");
  #canvas = h("div", { class: "canvas", role: "img" });
  #legend = h("div", { class: "legend" });
  #readout = h("p", { class: "readout" });
  #resizes = new ResizeObserver(() => requestAnimationFrame(() => this.#fit()));

  connectedCallback() {
    this.replaceChildren(h("figure", {}, this.#caption, this.#canvas, this.#legend, this.#readout));
    this.#resizes.observe(this.#canvas);
  }

  disconnectedCallback() {
    this.#resizes.disconnect();
    this.#clear();
  }

  /**
   * @param {Plot} plot
   * @param {Child} [aside] Beside the title.
   */
  show(plot, aside) {
    const axes = (/** @type {Plot | null} */ of) => JSON.stringify([of?.x, of?.y]);
    if (axes(plot) !== axes(this.#plot)) {
      this.#clear();
    }
    this.#plot = plot;
    this.dataset.plot = plot.name;
    patch(this.#caption, h("strong", {}, plot.title), h("span", { class: "aside" }, aside));
    this.#canvas.ariaLabel = `${plot.title}: ${plot.y.label} against ${plot.x.label}`;
    this.#draw();
    return this;
  }

  #clear() {
    this.#frame?.destroy();
    this.#frame = null;
  }

  #fit() {
    if (this.#frame?.width !== this.#canvas.clientWidth) {
      this.#frame?.setSize({ width: this.#canvas.clientWidth, height: HEIGHT });
      this.#draw();
    }
  }

  #layers() {
    return this.#plot?.layers.filter((layer) => !this.off.has(layer.label)) ?? [];
  }

  #draw() {
    const plot = this.#plot;
    const empty = !plot?.layers.some((layer) => layer.x.length > 0);
    this.classList.toggle("empty", empty);
    if (plot === null || empty) {
      this.#clear();
      patch(this.#legend, "Nothing to show.");
      return;
    }
    const zoomed = this.span !== null && this.onZoom === null;
    patch(
      this.#legend,
      this.#entries(plot),
      zoomed && button("Zoom out", () => this.#zoom(null), "small"),
    );
    if (this.#canvas.clientWidth > 0) {
      const x = this.span ?? across(plot.x, plot.layers);
      // uPlot's only series is the pair of corners that the axes must span.
      const corners = /** @type {uPlot.AlignedData} */ ([x, upward(plot.y, this.#layers(), x)]);
      if (this.#frame === null) {
        this.#frame = new uPlot(this.#options(plot), corners, this.#canvas);
      } else {
        this.#frame.setData(corners);
      }
    }
  }

  /** @param {Range | null} span */
  #zoom(span) {
    if (this.onZoom === null) {
      this.span = span;
      this.#draw();
    } else if (span !== null) {
      this.onZoom(span);
    }
  }

  /**
   * @param {Plot} plot
   * @returns {uPlot.Options}
   */
  #options(plot) {
    const colour = (/** @type {string} */ name) => this.#variable(name);
    /** @type {(row: number) => uPlot.Range.Function} */
    const range = (row) => (frame) => [frame.data[row][0] ?? 0, frame.data[row][1] ?? 1];
    return {
      width: this.#canvas.clientWidth,
      height: HEIGHT,
      padding: [8, 20, 0, 0],
      tzDate: utc,
      legend: { show: false },
      cursor: { y: false, points: { show: false }, drag: { x: true, setScale: false, dist: 8 } },
      scales: {
        x: { ...scaleOf(plot.x), range: range(0) },
        y: { ...scaleOf(plot.y), range: range(1) },
      },
      axes: [axisOf(plot.x, "x", colour), axisOf(plot.y, "y", colour)],
      series: [{}, { paths: () => null, points: { show: false } }],
      hooks: {
        draw: [(frame) => this.#paint(frame)],
        setCursor: [(frame) => this.#read(frame)],
        setSelect: [
          (frame) => {
            const { left, width } = frame.select;
            frame.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
            if (width > 0) {
              this.#zoom([frame.posToVal(left, "x"), frame.posToVal(left + width, "x")]);
            }
          },
        ],
      },
    };
  }

  /** @param {string} name */
  #variable(name) {
    return getComputedStyle(this).getPropertyValue(name);
  }

  /**
   * @param {uPlot} frame
   * @returns {Easel}
   */
  #easel(frame) {
    return {
      plot: /** @type {Plot} */ (this.#plot),
      pen: frame.ctx,
      x: (value) => frame.valToPos(value, "x", true),
      y: (value) => frame.valToPos(value, "y", true),
      pixel: uPlot.pxRatio,
      positive: this.#variable("--positive"),
      negative: this.#variable("--negative"),
    };
  }

  /** @param {uPlot} frame */
  #paint(frame) {
    const easel = this.#easel(frame);
    const { left, top, width, height } = frame.bbox;
    easel.pen.save();
    easel.pen.beginPath();
    easel.pen.rect(left, top, width, height);
    easel.pen.clip();
    const layers = this.#layers();
    const anyStressed = layers.some((layer) => layer.label === this.stressed);
    // Marks lie over a map, but must not hide the very peaks that they point at.
    const depth = (/** @type {Layer} */ layer) => -["MARKS", "GRID"].indexOf(layer.kind);
    for (const layer of layers.sort((a, b) => depth(a) - depth(b))) {
      const faint = anyStressed && layer.kind === "MARKS" && layer.label !== this.stressed;
      easel.pen.globalAlpha = faint ? 0.3 : 1;
      paint(easel, layer, this.#variable(`--${tint(easel.plot, layer)}`));
    }
    easel.pen.restore();
  }

  /** @param {uPlot} frame */
  #read(frame) {
    const { left = -1, top = -1 } = frame.cursor;
    const place = [frame.bbox.left + left * uPlot.pxRatio, frame.bbox.top + top * uPlot.pxRatio];
    this.#readout.textContent =
      left < 0 ? "" : nearest(this.#easel(frame), this.#layers(), place[0], place[1]);
  }

  /** @param {Plot} plot */
  #entries(plot) {
    const drawn = plot.layers.filter((layer) => layer.x.length > 0);
    const labelled = new Map(drawn.map((layer) => [layer.label, layer]));
    const lone = labelled.size === 1 && drawn[0].kind !== "GRID";
    return [...(lone ? [] : labelled.values())].map((layer) => {
      if (layer.kind === "GRID") {
        return key(layer);
      }
      const toggle = () => {
        if (!this.off.delete(layer.label)) {
          this.off.add(layer.label);
        }
        this.#draw();
      };
      const swatch = svg("path", { class: layer.kind, d: SWATCHES[layer.kind] });
      return h(
        "button",
        {
          type: "button",
          class: "entry",
          "aria-pressed": String(!this.off.has(layer.label)),
          onclick: toggle,
        },
        svg(
          "svg",
          { class: tint(plot, layer), viewBox: "0 0 16 12", "aria-hidden": "true" },
          swatch,
        ),
        layer.label,
      );
    });
  }
}

/**
 * The name of a layer's colour in the style sheet.
 * @param {Plot} plot
 * @param {Layer} layer
 */
function tint(plot, layer) {
  const labels = [...new Set(plot.layers.map((each) => each.label))].filter(
    (label) => !LIMIT.test(label),
  );
  return labels.includes(layer.label) ? `series-${labels.indexOf(layer.label) % COLOURS}` : "limit";
}

/**
 * The scale of a map's colours.
 * @param {Layer} layer
 */
function key(layer) {
  const [least, greatest] = extremes(layer);
  const full = Math.max(-least, greatest);
  return h(
    "span",
    { class: "key" },
    `${layer.label}: `,
    -least > VISIBLE * full && [number(-full, 2), h("i", { class: "negative" })],
    "0",
    greatest > VISIBLE * full && [h("i", { class: "positive" }), number(full, 2)],
  );
}

customElements.define("windhover-chart", Chart);
