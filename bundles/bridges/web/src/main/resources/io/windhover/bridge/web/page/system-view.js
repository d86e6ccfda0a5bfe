// The appliance itself: its parts, its figures, and the tables that its bundles offer.

import { get } from "./api.js";
import { card, h, patch, table } from "./dom.js";
import { shown } from "./figures.js";
import { relearnButton } from "./forms.js";
import { Loader } from "./loader.js";
import { leafOf } from "./sheet.js";
import { badge, icon } from "./status.js";
import { capital, constant, counted, label, prose, time } from "./words.js";

/** @import { Context, Status, View } from "./types.js" */
/** @typedef {{name: string, title: string}} Heading */

const MAX_ROWS = 20_000;
const SHOWN_ROWS = 300;

/**
 * @param {Context} context
 * @returns {View}
 */
export function systemView(context) {
  const summary = h("section", { class: "card" });
  const parts = h("div");
  const measurements = h("div");
  const listings = h("div", { class: "stack" });

  const partLoader = new Loader(async () => {
    /** @type {{name: string, status: Status, reason: string}[]} */
    const all = await get("parts");
    const rows = all.map((part) => [[icon(part.status), part.name], prose(part.reason)]);
    patch(parts, table("Parts", [], rows, "members stacked"));
  }, 5);
  const listingLoader = new Loader(
    async () => listings.append(...(await get("internal/listings")).map(listing)),
    5,
  );

  return {
    title: "System",
    element: h(
      "div",
      { class: "stack" },
      h("h1", {}, "System"),
      summary,
      card("Drivers, servers and other parts", partLoader.note, parts),
      card("Measurements", measurements),
      listingLoader.note,
      listings,
    ),
    update() {
      patch(summary, health(context));
      patch(
        measurements,
        table("Measurements", ["Name", "Kind", "Channels", ""], measured(context), "stacked"),
      );
      partLoader.follow(context.now);
      listingLoader.follow("once");
    },
  };
}

/** @param {Context} context */
function health({ sheet, now }) {
  const { status = "UNKNOWN", reason = "" } = sheet.subject("Appliance") ?? {};
  const numbers = sheet
    .beside("Appliance")
    .filter(({ tag }) => tag.type === "NUMBER" || tag.type === "COUNT");
  return [
    h("h2", {}, "The appliance ", badge(status)),
    ...reason.split(" | ").map((each) => h("p", {}, prose(each))),
    h(
      "dl",
      { class: "facts" },
      numbers.map(({ name, tag }) =>
        h(
          "div",
          { title: tag.description },
          h("dt", {}, label(leafOf(name))),
          h("dd", {}, shown(tag)),
        ),
      ),
      h("div", {}, h("dt", {}, "Clock"), h("dd", {}, time(now))),
    ),
  ];
}

/** @param {string} cell */
function toTheSecond(cell) {
  return cell.replace(/^([\d-]{10})T([\d:]{8})[\d.]*Z$/, "$1 $2\u00a0UTC");
}

/** @param {Context} context */
function measured(context) {
  return context.turbine.measurements.map(({ name, kind, channels }) => [
    name,
    constant(kind),
    channels.map((channel) => channel.name).join(", ") || "as recorded",
    h("div", { class: "actions" }, relearnButton(context, name)),
  ]);
}

/**
 * A table that is fetched whenever it is opened.
 * @param {Heading} heading
 */
function listing({ name, title }) {
  /** @type {{columns: string[], rows: string[][]}} */
  let data = { columns: [], rows: [] };
  const content = h("div");
  const filter = h("input", { type: "search", oninput: show });

  function show() {
    const wanted = filter.value.toLowerCase();
    const rows = data.rows.filter((row) => row.some((cell) => cell.toLowerCase().includes(wanted)));
    const cut = rows.length > SHOWN_ROWS ? `, of which the first ${SHOWN_ROWS} are shown` : "";
    const cells = rows.slice(0, SHOWN_ROWS).map((row) => row.map(toTheSecond));
    patch(
      content,
      table(title, data.columns.map(capital), cells, "tall"),
      h("p", { class: "aside" }, `${counted(rows.length, "row")}${cut}.`),
    );
  }

  const loader = new Loader(async () => {
    data = await get(`internal/listings/${name}`, { limit: MAX_ROWS });
    show();
  }, 0);
  const details = h(
    "details",
    { class: "card" },
    h("summary", {}, title),
    h("label", {}, "Filter", filter),
    loader.note,
    content,
  );
  details.addEventListener("toggle", () => details.open && loader.reload());
  return details;
}
