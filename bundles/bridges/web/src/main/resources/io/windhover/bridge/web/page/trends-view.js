// Any tags over any span.

import { address, bounds, get } from "./api.js";
import { Chart } from "./chart.js";
import { arrange, button, h, table } from "./dom.js";
import { trendPlot } from "./evidence.js";
import { Loader } from "./loader.js";
import { badge } from "./status.js";
import { Choice, spanControl, tagControl } from "./trends-choice.js";
import { constant, time, title, value } from "./words.js";

/** @import { Child } from "./dom.js" */
/** @import { Context, Reading, Status, Tag, View } from "./types.js" */

const MAX_CHANGES = 200;

/**
 * @param {Context} context
 * @param {URLSearchParams} query
 * @returns {View}
 */
export function trendsView(context, query) {
  const choice = new Choice(context, query, () => {
    span.update();
    loader.reload();
  });
  const search = tagControl(context, choice);
  const span = spanControl(choice);
  const list = h("div", { class: "stack" });
  const loader = new Loader(trendsInto(list, context, choice), 10);

  const controls = h("section", { class: "card controls" }, search.element, span.elements);
  const hint = h(
    "p",
    { class: "aside" },
    "Drag across a chart to zoom in. The line is the mean, and the shade reaches from the least to the greatest value.",
  );
  return {
    title: "Trends",
    element: h("div", { class: "stack" }, h("h1", {}, "Trends"), controls, loader.note, list, hint),
    update() {
      search.update();
      span.update();
      loader.follow(choice.range().join());
    },
  };
}

/**
 * Returns a function that loads a chart or a table for each chosen tag.
 * @param {HTMLElement} list
 * @param {Context} context
 * @param {Choice} choice
 */
function trendsInto(list, context, choice) {
  /** @type {Map<string, Chart>} */
  const charts = new Map();

  /** @param {string} name */
  async function load(name) {
    const tag = context.sheet.tags.get(name);
    const range = choice.range();
    const asked = { tag: name, ...bounds(range) };
    const remove = button("Remove", () => choice.remove(name), "small");
    const tools = [
      h("a", { class: "button small", href: address("history.csv", asked), download: "" }, "CSV"),
      remove,
    ];
    if (tag === undefined) {
      return panel(name, remove, h("p", {}, "There is no such tag."));
    }
    if (tag.type !== "NUMBER" && tag.type !== "COUNT") {
      const readings = await get("history", { ...asked, limit: MAX_CHANGES });
      return panel(name, tools, changes(tag, readings));
    }
    const points = Math.min(1000, Math.max(200, list.clientWidth));
    const trend = await get("trend", { ...asked, points });
    const chart = charts.get(name) ?? new Chart();
    charts.set(name, chart);
    // A span that was chosen by name begins where the data does.
    chart.span = typeof choice.span === "string" ? null : [range[0] / 1000, range[1] / 1000];
    chart.onZoom = ([from, to]) => choice.over([1000 * from, 1000 * to]);
    return chart.show(trendPlot(name, tag, trend), tools);
  }

  return async () => arrange(list, await Promise.all(choice.tags.map(load)));
}

/**
 * @param {string} name
 * @param {Child} tools
 * @param {Child} content
 */
function panel(name, tools, content) {
  const head = h(
    "header",
    { class: "caption" },
    h("strong", {}, title(name)),
    h("span", { class: "aside" }, tools),
  );
  return h("section", { class: "card" }, head, content);
}

/**
 * @param {Tag} tag
 * @param {Reading[]} readings
 */
function changes(tag, readings) {
  const isStatus = tag.type === "STATUS" || tag.type === "HEALTH";
  const rows = readings.map((each) => [
    time(each.time ?? 0),
    isStatus ? badge(/** @type {Status} */ (each.value)) : value(each),
    constant(each.quality),
  ]);
  return [
    rows.length > 0
      ? table("Changes", ["Since", "Value", "Quality"], rows, "tall")
      : h("p", {}, "It did not change in this span."),
    rows.length === MAX_CHANGES &&
      h("p", { class: "aside" }, `The latest ${MAX_CHANGES} changes; the CSV has all.`),
  ];
}
