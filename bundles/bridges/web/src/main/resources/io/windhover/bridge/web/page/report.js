// The report: what the live page would show, one thing after another, from the data in its file.

import "./print-resolution.js";
import { Chart } from "./chart.js";
import { byId, card, h, table } from "./dom.js";
import { drawing } from "./drawing.js";
import { chartFor, plotsFor, tellingTags, trendPlot } from "./evidence.js";
import { figures } from "./figures.js";
import { finding, pending, verdict } from "./findings.js";
import { Sheet, groupOf, parentOf } from "./sheet.js";
import { badge, icon, isAlarming } from "./status.js";
import { byName, prose, time, title } from "./words.js";

/** @import { Alarm, Plot, PlotSummary, Tag, Trend, Turbine } from "./types.js" */

/**
 * @typedef {object} Data
 * @property {Turbine} turbine
 * @property {string[]} problems
 * @property {Record<string, Tag>} tags
 * @property {Alarm[]} alarms
 * @property {Record<string, Trend>} trends
 * @property {PlotSummary[]} summaries
 * @property {Record<string, Plot>} plots
 */

/** @type {Data} */
const data = JSON.parse(byId("data").textContent);
const sheet = new Sheet(new Map(Object.entries(data.tags)), data.alarms);
const alarming = sheet.subjects.filter((each) => isAlarming(each.status));

/** @type {Set<string>} Each chart stands once, with the worst finding that it bears on. */
const drawn = new Set();

/** @param {string} key */
function isNew(key) {
  return !drawn.has(key) && drawn.add(key);
}

/**
 * @param {string} name Of a subject or a group.
 * @param {PlotSummary[]} summaries
 */
function charts(name, summaries) {
  const courses = tellingTags(sheet, name)
    .filter((tag) => data.trends[tag]?.start.length > 1 && isNew(`trend ${tag}`))
    .map((tag) => new Chart().show(trendPlot(tag, data.tags[tag], data.trends[tag])));
  const plots = summaries
    .filter(
      (each) =>
        data.plots[each.name].layers.length > 0 &&
        isNew(`${each.title} ${JSON.stringify(data.plots[each.name].layers)}`),
    )
    .map((each) =>
      chartFor(sheet, name, data.plots[each.name]).show(data.plots[each.name], time(each.time)),
    );
  return courses.length + plots.length > 0 && h("div", { class: "charts" }, courses, plots);
}

/** @param {string} name */
function address(name) {
  return `#${encodeURIComponent(alarming.some((each) => each.name === name) ? `finding-${name}` : groupOf(name))}`;
}

function evidence() {
  return alarming.map((each) =>
    h(
      "section",
      { class: "chapter evidence", id: `finding-${each.name}` },
      h("h2", {}, `Evidence: ${title(each.name)}`),
      finding(sheet, each, "whole"),
      charts(each.name, plotsFor(sheet, each.name, data.summaries)),
    ),
  );
}

function history() {
  const rows = data.alarms.map((alarm) => [
    title(parentOf(alarm.tag)),
    badge(alarm.severity),
    time(alarm.raised),
    alarm.cleared === null ? "still lasts" : time(alarm.cleared),
  ]);
  return (
    rows.length > 0 &&
    card("Alarms in this period", table("Alarms", ["Finding", "At worst", "Raised", "Ended"], rows))
  );
}

/** @param {string} group */
function chapter(group) {
  const rows = sheet.subjects
    .filter((each) => groupOf(each.name) === group && !isAlarming(each.status))
    .sort((a, b) => byName(a.name, b.name))
    .map((each) => [
      [icon(each.status), title(each.name.slice(group.length + 1) || group)],
      prose(each.reason),
    ]);
  const rest = charts(
    group,
    data.summaries.filter((each) => groupOf(each.name) === group),
  );
  return (
    (rows.length > 0 || rest) &&
    h(
      "section",
      { class: "chapter", id: group },
      h("h2", {}, group),
      rows.length > 0 && table(group, [], rows, "members"),
      rest,
    )
  );
}

byId("main").replaceChildren(
  h(
    "div",
    { class: "stack" },
    h("section", { class: "card banner" }, verdict(sheet)),
    h(
      "div",
      { class: "front" },
      h("section", { class: "card picture" }, drawing(data.turbine, sheet, address)),
      h(
        "div",
        { class: "stack" },
        alarming.map((each) => finding(sheet, each, "brief")),
        pending(sheet),
        alarming.length === 0 && figures(sheet, address),
      ),
    ),
    data.problems.length > 0 &&
      card(
        "Not analysed",
        data.problems.map((each) => h("p", {}, each)),
      ),
    history(),
    alarming.length > 0 && figures(sheet, address),
    evidence(),
    sheet.groups().map(chapter),
  ),
);
