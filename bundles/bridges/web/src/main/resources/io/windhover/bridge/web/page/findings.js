// What is wrong, since when, and what to do next.

import { h } from "./dom.js";
import { badge, icon, isAlarming } from "./status.js";
import { capital, counted, prose, sentences, time, title } from "./words.js";

/** @import { Child } from "./dom.js" */
/** @import { Sheet, Subject } from "./sheet.js" */
/** @import { Alarm, Status } from "./types.js" */

/** A monitor gives its advice as an order, in a sentence or a clause of its reason. */
const ORDER =
  /^(after a repair|check|inspect|look|plan|record|replace|rule out|set|stop|swap|wait)\b/i;

const HEADLINES = {
  OK: "Nothing is found wrong",
  LEARNING: "Learning the healthy turbine",
  UNKNOWN: "Not everything can be judged",
  WARNING: "Something may be wrong",
  ALARM: "The turbine needs attention",
};

/**
 * The turbine's status in large, with a count of what is behind it.
 * @param {Sheet} sheet
 */
export function verdict(sheet) {
  const status = sheet.subject("Turbine")?.status ?? "UNKNOWN";
  const count = (/** @type {Status} */ wanted) =>
    sheet.subjects.filter((each) => each.status === wanted).length;
  const tally = [
    count("ALARM") > 0 && counted(count("ALARM"), "alarm"),
    count("WARNING") > 0 && counted(count("WARNING"), "warning"),
    count("UNKNOWN") > 0 && `${count("UNKNOWN")} unknown`,
    count("LEARNING") > 0 && `${count("LEARNING")} learning`,
    `${count("OK")} of ${counted(sheet.subjects.length, "check")} OK`,
  ];
  const trouble = sheet.subjects.some((each) => isAlarming(each.status));
  const headline =
    sheet.latest() === null
      ? "Waiting for the first recording"
      : trouble && !isAlarming(status)
        ? "The monitoring needs attention"
        : HEADLINES[status];
  const shown = trouble && !isAlarming(status) ? sheet.subjects[0].status : status;
  return h(
    "div",
    { class: `verdict ${shown}` },
    icon(shown),
    h(
      "div",
      {},
      h("h2", { "aria-live": "polite" }, headline),
      h("p", {}, tally.filter(Boolean).join(" · ")),
    ),
  );
}

/**
 * @param {Sheet} sheet
 * @param {Subject} subject
 * @param {"brief" | "whole"} extent
 * @param {Child[]} actions
 */
export function finding(sheet, subject, extent, ...actions) {
  const { name, status, alarm } = subject;
  const { facts, orders } = split(subject.reason);
  // Such as where the damage is, which another monitor finds out.
  const further = sheet
    .beside(name)
    .filter((each) => /\wReason$/.test(each.name) && isAlarming(status))
    .map((each) => sentences(sheet.text(each.name)));
  const [lead = "", ...rest] = facts;
  const details = [rest, ...further.map((each) => each.slice(1))].flat();
  const next = orders.length > 0 ? orders.join(" ") : usualAdvice(subject);
  const lasting = alarm?.cleared === null ? alarm : undefined;
  return h(
    "article",
    { class: `card finding ${status}`, "data-subject": name },
    h(
      "header",
      {},
      h("h3", {}, title(name)),
      badge(status),
      lasting && h("span", { class: "aside" }, `first raised ${time(lasting.raised)}`),
    ),
    h("p", { class: "lead" }, prose([lead, ...further.map((each) => each[0] ?? "")].join(" "))),
    extent === "whole" && details.length > 0 && h("p", {}, prose(details.join(" "))),
    next && h("p", { class: "next" }, h("strong", {}, "Next "), prose(next)),
    isAlarming(status) &&
      subject.tag.quality !== "GOOD" &&
      h(
        "p",
        { class: "aside" },
        `Nothing new since ${time(subject.tag.time ?? 0)}; the finding stands.`,
      ),
    lasting && acknowledged(lasting),
    actions.length > 0 && h("footer", { class: "actions" }, ...actions),
  );
}

/** @param {Alarm} alarm */
function acknowledged({ acknowledgement }) {
  return (
    acknowledgement &&
    h(
      "p",
      { class: "aside" },
      `Acknowledged by ${acknowledgement.user}`,
      acknowledgement.comment && `: ${acknowledgement.comment}`,
    )
  );
}

/**
 * What cannot be judged, and what is still learned: a card each, with a line for each reason.
 * @param {Sheet} sheet
 */
export function pending(sheet) {
  /** @type {[Status, string][]} */
  const kinds = [
    ["UNKNOWN", "Cannot be judged"],
    ["LEARNING", "Learning"],
  ];
  return kinds.map(([status, heading]) => {
    const subjects = sheet.subjects.filter((each) => each.status === status);
    const reasons = [...new Set(subjects.map((each) => each.reason))];
    return (
      reasons.length > 0 &&
      h(
        "article",
        { class: `card finding ${status}` },
        h("header", {}, h("h3", {}, heading), icon(status)),
        reasons.map((reason) =>
          line(
            sheet,
            subjects.filter((each) => each.reason === reason),
          ),
        ),
      )
    );
  });
}

/**
 * @param {Sheet} sheet
 * @param {Subject[]} alike With one reason.
 */
function line(sheet, alike) {
  const { name, reason, status } = alike[0];
  const more = alike.length > 1 ? ` and ${alike.length - 1} more` : "";
  const done = status === "LEARNING" ? progress(sheet, alike[0]) : null;
  return h(
    "p",
    {},
    h("strong", {}, `${title(name)}${more} `),
    prose(reason),
    done !== null && h("progress", { max: 100, value: done, "aria-label": `Learning of ${name}` }),
  );
}

/**
 * In percent.
 * @param {Sheet} sheet
 * @param {Subject} subject
 */
function progress(sheet, { name, reason }) {
  const stated = sheet.tags.get(`${name}.LearningProgress`)?.value;
  const told = /(\d+) of ([1-9]\d*) recordings/.exec(reason);
  return typeof stated === "number" ? stated : told && (100 * Number(told[1])) / Number(told[2]);
}

/** @param {string} reason */
function split(reason) {
  const facts = [];
  const orders = [];
  for (const sentence of sentences(reason)) {
    const clauses = sentence.split("; ");
    const first = clauses.findIndex((clause) => ORDER.test(clause));
    if (first < 0) {
      facts.push(sentence);
    } else if (first === 0) {
      orders.push(sentence);
    } else if (facts.length === 0) {
      facts.push(`${clauses.slice(0, first).join("; ")}.`);
      orders.push(capital(clauses.slice(first).join("; ")));
    } else {
      orders.push(sentence);
    }
  }
  return { facts, orders };
}

/** @param {Subject} subject */
function usualAdvice({ status, tag }) {
  if (!isAlarming(status)) {
    return "";
  }
  if (tag.type === "HEALTH") {
    return "This concerns the monitoring, not the turbine. Have it checked at the next visit.";
  }
  return status === "ALARM"
    ? "Have an analyst confirm the evidence, and plan an inspection."
    : "Watch whether it lasts before sending anyone.";
}
