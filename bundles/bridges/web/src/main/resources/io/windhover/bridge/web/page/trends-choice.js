// Which tags the trends show, over which span. It stands in the address, so that it can be sent on.

import { bounds } from "./api.js";
import { h, patch } from "./dom.js";
import { tellingTags } from "./evidence.js";

/** @import { Context, Range } from "./types.js" */

const DAY = 86_400_000;
const MAX_TAGS = 12;

/** In days, back from the latest recording. */
const SPANS = new Map([
  ["Day", 1],
  ["Week", 7],
  ["Month", 31],
  ["Year", 366],
  ["All", Infinity],
]);

export class Choice {
  #context;
  #onChange;

  /**
   * @param {Context} context
   * @param {URLSearchParams} query
   * @param {() => void} onChange
   */
  constructor(context, query, onChange) {
    this.#context = context;
    this.#onChange = onChange;
    const { sheet } = context;
    const usual = sheet.subjects.flatMap((each) => tellingTags(sheet, each.name)).slice(0, 2);
    const [from, to] = ["from", "to"].map((key) => Date.parse(query.get(key) ?? ""));
    this.tags = (query.has("tag") ? query.getAll("tag") : usual).slice(0, MAX_TAGS);
    /** @type {string | Range} The name of a span, or its ends in milliseconds. */
    this.span = from < to ? [from, to] : (query.get("span") ?? "Month");
  }

  /** @returns {Range} */
  range() {
    if (typeof this.span !== "string") {
      return this.span;
    }
    const { sheet, now } = this.#context;
    const times = this.tags.map((name) => Date.parse(sheet.tags.get(name)?.time ?? "") || 0);
    const last = Math.max(0, ...times) || now;
    return [Math.max(0, last - (SPANS.get(this.span) ?? Infinity) * DAY), last];
  }

  /** @param {string} name */
  add(name) {
    this.tags = [name, ...this.tags.filter((each) => each !== name)].slice(0, MAX_TAGS);
    this.#changed();
  }

  /** @param {string} name */
  remove(name) {
    this.tags = this.tags.filter((each) => each !== name);
    this.#changed();
  }

  /** @param {string | Range} span */
  over(span) {
    this.span = span;
    this.#changed();
  }

  #changed() {
    const { tags, span } = this;
    const when = typeof span === "string" ? { span } : bounds(span);
    const pairs = [...tags.map((name) => ["tag", name]), ...Object.entries(when)];
    history.replaceState(null, "", `#/trends?${new URLSearchParams(pairs)}`);
    this.#onChange();
  }
}

/**
 * @param {Context} context
 * @param {Choice} choice
 */
export function tagControl(context, choice) {
  const known = h("datalist", { id: "tags" });
  const search = h("input", {
    type: "search",
    list: "tags",
    placeholder: "Type part of a name",
    oninput: add,
    onchange: add,
  });

  /** @param {Event} event */
  function add(event) {
    const name = search.value;
    const isTyped = event instanceof InputEvent && event.inputType !== "insertReplacementText";
    const mayGoOn =
      isTyped && context.sheet.names.some((each) => each !== name && each.startsWith(name));
    if (context.sheet.tags.has(name) && !mayGoOn) {
      search.value = "";
      choice.add(name);
    }
  }

  const option = (/** @type {string} */ value) => h("option", { value });
  return {
    element: h("label", { class: "wide" }, "Add a tag", search, known),
    update: () => patch(known, context.sheet.names.map(option)),
  };
}

/** @param {Choice} choice */
export function spanControl(choice) {
  const presets = h("div", { class: "segmented", role: "group", "aria-label": "Span" });
  const ends = [0, 1].map(() =>
    h("input", { type: "datetime-local", max: "9999-12-31T23:59", onchange: type }),
  );

  function type() {
    const [from, to] = ends.map((input) => Date.parse(`${input.value}Z`));
    if (from < to) {
      choice.over([from, to]);
    }
  }

  /** @param {string} name */
  function preset(name) {
    const pressed = String(name === choice.span);
    const onclick = () => choice.over(name);
    return h("button", { type: "button", "aria-pressed": pressed, onclick }, name);
  }

  return {
    elements: [presets, h("label", {}, "From (UTC)", ends[0]), h("label", {}, "To (UTC)", ends[1])],
    update() {
      patch(presets, [...SPANS.keys()].map(preset));
      if (!ends.some((input) => input === document.activeElement)) {
        choice.range().forEach((end, at) => {
          ends[at].value = end === 0 ? "" : new Date(end).toISOString().slice(0, 16);
        });
      }
    },
  };
}
