// Any tags over any span. The choice stands in the address, so that it can be sent on.

import { address, bounds, get } from "./api.js";
import { Chart } from "./chart.js";
import { arrange, button, h, patch, table } from "./dom.js";
import { tellingTags, trendPlot } from "./evidence.js";
import { Loader } from "./loader.js";
import { badge } from "./status.js";
import { constant, time, title, value } from "./words.js";

/** @import { Child } from "./dom.js" */
/** @import { Context, Range, Reading, Status, Tag, View } from "./types.js" */

const DAY = 86_400_000;
const MAX_TAGS = 12;
const MAX_CHANGES = 200;

/** In days, back from the latest recording. */
const SPANS = new Map([
  ["Day", 1],
  ["Week", 7],
  ["Month", 31],
  ["Year", 366],
  ["All", Infinity],
]);

/**
 * @param {Context} context
 * @param {URLSearchParams} query
 * @returns {View}
 */
export function trendsView(context, query) {
  const usual = context.sheet.subjects
    .flatMap((each) => tellingTags(context.sheet, each.name))
    .slice(0, 2);
  let tags = (query.has("tag") ? query.getAll("tag") : usual).slice(0, MAX_TAGS);
  const given = ["from", "to"].map((key) => Date.parse(query.get(key) ?? ""));
  /** @type {string | Range} The name of a span, or its ends in milliseconds. */
  let span = given[0] < given[1] ? [given[0], given[1]] : (query.get("span") ?? "Month");

  const known = h("datalist", { id: "tags" });
  const search = h("input", {
    type: "search",
    list: "tags",
    placeholder: "Type part of a name",
    oninput: add,
    onchange: add,
  });
  const presets = h("div", { class: "segmented", role: "group", "aria-label": "Span" });
  const ends = [0, 1].map(() =>
    h("input", { type: "datetime-local", max: "9999-12-31T23:59", onchange: type }),
  );
  const list = h("div", { class: "stack" });
  /** @type {Map<string, Chart>} */
  const charts = new Map();

  /** @returns {Range} */
  function range() {
    if (typeof span !== "string") {
      return span;
    }
    const times = tags.map((name) => Date.parse(context.sheet.tags.get(name)?.time ?? "") || 0);
    const last = Math.max(0, ...times) || context.now;
    return [Math.max(0, last - (SPANS.get(span) ?? Infinity) * DAY), last];
  }

  /** @param {Event} event */
  function add(event) {
    const name = search.value;
    const isTyped = event instanceof InputEvent && event.inputType !== "insertReplacementText";
    const mayGoOn =
      isTyped && context.sheet.names.some((each) => each !== name && each.startsWith(name));
    if (context.sheet.tags.has(name) && !mayGoOn) {
      search.value = "";
      choose([name, ...tags.filter((each) => each !== name)].slice(0, MAX_TAGS), span);
    }
  }

  function type() {
    const [from, to] = ends.map((input) => Date.parse(`${input.value}Z`));
    if (from < to) {
      choose(tags, [from, to]);
    }
  }

  /**
   * @param {string[]} names
   * @param {string | Range} chosen
   */
  function choose(names, chosen) {
    [tags, span] = [names, chosen];
    const when = typeof span === "string" ? { span } : bounds(span);
    const pairs = [...tags.map((name) => ["tag", name]), ...Object.entries(when)];
    history.replaceState(null, "", `#/trends?${new URLSearchParams(pairs)}`);
    showSpan();
    loader.reload();
  }

  function showSpan() {
    const preset = (/** @type {string} */ name) =>
      h(
        "button",
        {
          type: "button",
          "aria-pressed": String(name === span),
          onclick: () => choose(tags, name),
        },
        name,
      );
    patch(presets, [...SPANS.keys()].map(preset));
    if (!ends.some((input) => input === document.activeElement)) {
      range().forEach(
        (end, at) => (ends[at].value = end === 0 ? "" : new Date(end).toISOString().slice(0, 16)),
      );
    }
  }

  /** @param {string} name */
  async function load(name) {
    const tag = context.sheet.tags.get(name);
    const chosen = range();
    const asked = { tag: name, ...bounds(chosen) };
    const remove = button(
      "Remove",
      () =>
        choose(
          tags.filter((each) => each !== name),
          span,
        ),
      "small",
    );
    const tools = [
      h("a", { class: "button small", href: address("history.csv", asked), download: "" }, "CSV"),
      remove,
    ];
    if (tag === undefined) {
      return panel(name, remove, h("p", {}, "There is no such tag."));
    }
    if (tag.type !== "NUMBER" && tag.type !== "COUNT") {
      return panel(
        name,
        tools,
        changes(tag, await get("history", { ...asked, limit: MAX_CHANGES })),
      );
    }
    const trend = await get("trend", {
      ...asked,
      points: Math.min(1000, Math.max(200, list.clientWidth)),
    });
    const chart = charts.get(name) ?? new Chart();
    charts.set(name, chart);
    // A span that was chosen by name begins where the data does.
    chart.span = typeof span === "string" ? null : [chosen[0] / 1000, chosen[1] / 1000];
    chart.onZoom = ([from, to]) => choose(tags, [1000 * from, 1000 * to]);
    return chart.show(trendPlot(name, tag, trend), tools);
  }

  const loader = new Loader(async () => {
    const all = await Promise.all(tags.map(load));
    arrange(list, all);
  }, 10);

  const controls = h(
    "section",
    { class: "card controls" },
    h("label", { class: "wide" }, "Add a tag", search, known),
    presets,
    h("label", {}, "From (UTC)", ends[0]),
    h("label", {}, "To (UTC)", ends[1]),
  );
  const hint = h(
    "p",
    { class: "aside" },
    "Drag across a chart to zoom in. The line is the mean, and the shade reaches from the least to the greatest value.",
  );
  return {
    title: "Trends",
    element: h("div", { class: "stack" }, h("h1", {}, "Trends"), controls, loader.note, list, hint),
    update() {
      patch(
        known,
        context.sheet.names.map((name) => h("option", { value: name })),
      );
      showSpan();
      loader.follow(range().join());
    },
  };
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
