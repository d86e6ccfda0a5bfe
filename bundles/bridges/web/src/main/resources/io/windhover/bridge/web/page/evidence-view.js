// All that bears on one finding or group; without one, a list of them.

import { bounds, get } from "./api.js";
import { recordingButton } from "./alarms-view.js";
import { Chart } from "./chart.js";
import { arrange, card, h, patch, table } from "./dom.js";
import { chartFor, plotsFor, tellingTags, trendPlot } from "./evidence.js";
import { shown } from "./figures.js";
import { finding } from "./findings.js";
import { acknowledgeButton } from "./forms.js";
import { evidenceOf, trendOf } from "./links.js";
import { Loader } from "./loader.js";
import { badge, icon } from "./status.js";
import { byName, capital, prose, time, title } from "./words.js";

/** @import { Sheet, Subject } from "./sheet.js" */
/** @import { Context, Plot, PlotSummary, View } from "./types.js" */

/** So many days of an index are shown, or from a little before its alarm if that is longer. */
const DAYS = 90;
const DAY = 86_400_000;

/**
 * @param {Context} context
 * @param {URLSearchParams} query
 * @returns {View}
 */
export function evidenceView(context, query) {
  const name = query.get("of");
  return name === null ? contents(context) : evidence(context, name);
}

/**
 * @param {Context} context
 * @returns {View}
 */
function contents(context) {
  const groups = h("div", { class: "stack" });
  const group = (/** @type {string} */ name) =>
    h(
      "section",
      { class: "card" },
      h("h2", {}, h("a", { href: evidenceOf(name) }, name)),
      members(context.sheet, name) ||
        h(
          "p",
          { class: "aside" },
          prose(capital(context.sheet.text(`${name}.Reason`))) || "Plots and values.",
        ),
    );
  return {
    title: "Evidence",
    element: h("div", { class: "stack" }, h("h1", {}, "Evidence"), groups),
    update: () => patch(groups, context.sheet.groups().map(group)),
  };
}

/**
 * The subjects of a group, or those within a subject, with their reasons.
 * @param {Sheet} sheet
 * @param {string} group
 */
function members(sheet, group, except = "") {
  const rows = sheet.subjects
    .filter((each) => `${each.name}.`.startsWith(`${group}.`) && each.name !== except)
    .sort((a, b) => byName(a.name, b.name))
    .map((each) => [
      h(
        "a",
        { href: evidenceOf(each.name) },
        icon(each.status),
        title(each.name.slice(group.length + 1) || group),
      ),
      prose(each.reason),
    ]);
  return rows.length > 0 && table(group, [], rows, "members stacked");
}

/**
 * @param {Context} context
 * @param {string} name
 * @returns {View}
 */
function evidence(context, name) {
  const head = h("div", { class: "stack" });
  const charts = h("div", { class: "charts" });
  const values = h("div", { class: "stack" });
  const loader = new Loader(chartsInto(charts, context, name), 10);
  const back = h("p", { class: "aside" }, h("a", { href: "#/evidence" }, "All evidence"));
  return {
    title: title(name),
    element: h(
      "div",
      { class: "stack" },
      h("h1", { class: "unseen" }, `Evidence for ${name}`),
      back,
      head,
      loader.note,
      charts,
      values,
    ),
    update() {
      const { sheet } = context;
      const subject = sheet.subject(name);
      patch(head, subject ? judged(context, subject) : unjudged(sheet, name));
      const within = subject && members(sheet, name, name);
      patch(values, within && card("Within it", within), readings(sheet, name));
      loader.follow(sheet.text("Appliance.Recordings"));
    },
  };
}

/**
 * @param {Context} context
 * @param {Subject} subject
 */
function judged(context, subject) {
  const { alarm } = subject;
  const actions = [acknowledgeButton(context, alarm), alarm && recordingButton(alarm)];
  return finding(context.sheet, subject, "whole", ...actions);
}

/**
 * A group, which has no status of its own.
 * @param {Sheet} sheet
 * @param {string} name
 */
function unjudged(sheet, name) {
  const reason = h("p", {}, prose(capital(sheet.text(`${name}.Reason`))));
  return card(title(name), reason, members(sheet, name));
}

/**
 * Returns a function that loads the trends and plots of a subject.
 * @param {HTMLElement} charts
 * @param {Context} context
 * @param {string} name
 */
function chartsInto(charts, context, name) {
  /** @type {Map<string, {chart: Chart, time: string}>} */
  const known = new Map();

  /** @param {string} tagName */
  async function course(tagName) {
    const { sheet, now } = context;
    const tag = sheet.tags.get(tagName);
    const raised = Date.parse(sheet.subject(name)?.alarm?.raised ?? "") - 7 * DAY;
    const last = sheet.latest() ?? now;
    const from = Math.min(last - DAYS * DAY, raised || Infinity);
    const trend = await get("trend", { tag: tagName, ...bounds([from, last]), points: 800 });
    const chart = known.get(`trend ${tagName}`)?.chart ?? new Chart();
    known.set(`trend ${tagName}`, { chart, time: "" });
    return tag
      ? chart.show(
          trendPlot(tagName, tag, trend),
          h("a", { href: trendOf(tagName) }, "Other spans, CSV"),
        )
      : chart;
  }

  /** @param {PlotSummary} summary */
  async function picture(summary) {
    const before = known.get(summary.name);
    if (before?.time === summary.time) {
      return before.chart;
    }
    /** @type {Plot} */
    const plot = await get(`plots/${summary.name}`);
    const chart = before?.chart ?? chartFor(context.sheet, name, plot);
    known.set(summary.name, { chart, time: summary.time });
    return chart.show(plot, time(summary.time));
  }

  return async () => {
    const courses = await Promise.all(tellingTags(context.sheet, name).map(course));
    if (!charts.hasChildNodes()) {
      charts.append(...courses);
    }
    const plots = plotsFor(context.sheet, name, await get("plots"));
    arrange(charts, [...courses, ...(await Promise.all(plots.map(picture)))]);
  };
}

/**
 * Its tags, but for those of the subjects within it.
 * @param {Sheet} sheet
 * @param {string} prefix
 */
function readings(sheet, prefix) {
  const inner = sheet.subjects.filter((each) => each.name.startsWith(`${prefix}.`));
  const rows = sheet
    .below(prefix)
    .filter(
      ({ name }) =>
        name !== `${prefix}.Reason` && !inner.some((each) => name.startsWith(`${each.name}.`)),
    )
    .map(({ name, tag }) => [
      h("a", { href: trendOf(name) }, name.slice(prefix.length + 1)),
      name === `${prefix}.Status` ? badge(sheet.subject(prefix)?.status ?? "UNKNOWN") : shown(tag),
      h("span", { class: "aside" }, tag.description),
    ]);
  return (
    rows.length > 0 && card("Values", table("Values", ["Tag", "Value", "Meaning"], rows, "values"))
  );
}
