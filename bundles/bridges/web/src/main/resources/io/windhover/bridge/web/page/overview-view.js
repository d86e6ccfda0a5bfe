// The turbine at a glance.

import { faultPanel } from "./demo.js";
import { h, patch } from "./dom.js";
import { drawing } from "./drawing.js";
import { figures } from "./figures.js";
import { finding, pending, verdict } from "./findings.js";
import { acknowledgeButton } from "./forms.js";
import { evidenceOf } from "./links.js";
import { badge, isAlarming } from "./status.js";
import { prose, span, time } from "./words.js";

/** @import { Child } from "./dom.js" */
/** @import { Context, View } from "./types.js" */

/**
 * @param {Context} context
 * @returns {View}
 */
export function overviewView(context) {
  const banner = h("section", { class: "card banner" });
  const picture = h("section", { class: "card picture" });
  const findings = h("section", { class: "stack", "aria-label": "Findings" });
  const numbers = h("section", { class: "key-figures", "aria-label": "Key figures" });
  const panel = context.session.demo ? faultPanel(context) : null;
  const column = h("div", { class: "stack column" }, findings, panel?.element, numbers);
  return {
    title: "Overview",
    element: h(
      "div",
      { class: "overview" },
      h("h1", { class: "unseen" }, "Overview"),
      banner,
      column,
      picture,
    ),
    update() {
      const { sheet, turbine } = context;
      const alarming = sheet.subjects.filter((each) => isAlarming(each.status));
      patch(banner, verdict(sheet), facts(context));
      patch(picture, drawing(turbine, sheet, evidenceOf));
      patch(
        findings,
        alarming.map((each) =>
          finding(
            sheet,
            each,
            "brief",
            h("a", { class: "button primary", href: evidenceOf(each.name) }, "Evidence"),
            acknowledgeButton(context, each.alarm),
          ),
        ),
        ownTrouble(context),
        pending(sheet),
      );
      patch(numbers, figures(sheet, evidenceOf));
      panel?.update();
    },
  };
}

/** @param {Context} context */
function facts({ sheet, session, now }) {
  const latest = sheet.latest();
  const age = latest === null ? 0 : now - latest;
  const told = age >= 0 ? `${span(age)} ago` : "ahead of the clock";
  /** @type {[string, Child][]} */
  const pairs = [
    [
      `Latest recording${latest === null ? "" : `, ${session.demo ? "in simulated time" : told}`}`,
      latest === null ? "none" : time(latest),
    ],
    ["Recordings", sheet.text("Appliance.Recordings") || "–"],
    [
      "Monitoring",
      h("a", { href: "#/system" }, badge(sheet.subject("Appliance")?.status ?? "UNKNOWN")),
    ],
  ];
  return h(
    "dl",
    { class: "facts" },
    pairs.map(([term, content]) => h("div", {}, h("dt", {}, term), h("dd", {}, content))),
  );
}

/**
 * What ails the appliance's own parts. A sensor's trouble has a card already.
 * @param {Context} context
 */
function ownTrouble({ sheet }) {
  const { status = "OK", reason = "" } = sheet.subject("Appliance") ?? {};
  const own = reason
    .split(" | ")
    .filter((each) => each.includes(": ") && !sheet.subject(each.split(": ")[0]));
  return (
    status !== "OK" &&
    own.length > 0 &&
    h(
      "article",
      { class: `card finding ${status}` },
      h("header", {}, h("h3", {}, "The appliance"), badge(status)),
      own.map((each) => h("p", {}, prose(each))),
      h("footer", { class: "actions" }, h("a", { class: "button", href: "#/system" }, "System")),
    )
  );
}
