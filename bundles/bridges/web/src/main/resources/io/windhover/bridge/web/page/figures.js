// The key numbers of each group of tags, whichever monitor it comes from.

import { h, table } from "./dom.js";
import { leafOf, parentOf } from "./sheet.js";
import { icon } from "./status.js";
import { byName, constant, label, value } from "./words.js";

/** @import { Child } from "./dom.js" */
/** @import { Sheet } from "./sheet.js" */
/** @import { Tag } from "./types.js" */

/** The names that mean the same in every monitor, the weightiest first. */
const HEADLINES = [
  "RemainingLife",
  "DamageIndex",
  "Index",
  "Fault",
  "Location",
  "StiffnessLoss",
  "Damage",
  "EquivalentRange",
  "Frequency",
  "Damping",
];

const MAX_COLUMNS = 3;
const MAX_ROWS = 8;
const MAX_SINGLES = 6;

/**
 * The tags with a value, those that say most first: the headlines, and then the plainest names.
 * @param {{name: string, tag: Tag}[]} tags
 */
export function weightiest(tags) {
  const rank = (/** @type {string} */ name) =>
    isHeadline(name)
      ? HEADLINES.indexOf(leafOf(name))
      : HEADLINES.length + label(leafOf(name)).split(" ").length;
  return tags
    .filter(({ name, tag }) => tag.value !== null && (tag.type === "NUMBER" || isHeadline(name)))
    .filter(({ name }) => leafOf(name) !== "LearningProgress")
    .sort((a, b) => rank(a.name) - rank(b.name));
}

/**
 * A value, and what casts doubt on it.
 * @param {Tag} tag
 */
export function shown(tag) {
  const text =
    tag.type === "CHOICE" && tag.value !== null
      ? constant(value(tag))
      : value(tag, tag.unit === "Hz" || tag.type === "COUNT" ? 4 : 3);
  const doubted = tag.quality === "STALE" || tag.quality === "OUT_OF_SERVICE";
  return [text, doubted && h("small", { class: "doubt" }, ` ${constant(tag.quality)}`)];
}

/**
 * A card for each group that has numbers about the turbine.
 * @param {Sheet} sheet
 * @param {(subject: string) => string | null} address Where the evidence is, if anywhere.
 */
export function figures(sheet, address) {
  const cards = [...sheet.groups(), "Conditions"].flatMap((group) => {
    const tables = [items(sheet, group, address), singles(sheet, group)].filter(
      (each) => each !== null,
    );
    const heading = h("h3", {}, h("a", { href: address(group) }, group));
    return tables.length === 0 ? [] : [h("section", { class: "card" }, heading, tables)];
  });
  return h("div", { class: "figures" }, cards);
}

/** @param {string} name */
function isHeadline(name) {
  return HEADLINES.includes(leafOf(name));
}

/**
 * Headlines alone, where there are any.
 * @param {{name: string, tag: Tag}[]} tags
 */
function chosen(tags) {
  const all = weightiest(tags);
  return all.some(({ name }) => isHeadline(name))
    ? all.filter(({ name }) => isHeadline(name))
    : all;
}

/**
 * The group's own numbers, such as Structure.DamageIndex.
 * @param {Sheet} sheet
 * @param {string} group
 */
function singles(sheet, group) {
  const rows = chosen(sheet.beside(group))
    .slice(0, MAX_SINGLES)
    .map(({ name, tag }) => [
      h("span", { title: tag.description }, label(leafOf(name))),
      shown(tag),
    ]);
  return rows.length === 0 ? null : table(group, [], rows, "numbers");
}

/**
 * A row for each of its items, such as Modes.1, with a column for each of their chief numbers.
 * Items that are part of the monitoring, such as sensors, are left out.
 * @param {Sheet} sheet
 * @param {string} group
 * @param {(subject: string) => string | null} address
 */
function items(sheet, group, address) {
  const headlinesOnly =
    weightiest(sheet.beside(group)).length > 0 || sheet.subject(group)?.tag.type === "HEALTH";
  const tags = chosen(
    sheet
      .below(group)
      .filter(
        ({ name }) => parentOf(parentOf(name)) === group && (!headlinesOnly || isHeadline(name)),
      )
      .filter(({ name }) => sheet.subject(parentOf(name))?.tag.type !== "HEALTH"),
  );
  const columns = [...new Set(tags.map(({ name }) => leafOf(name)))].slice(0, MAX_COLUMNS);
  const names = [
    ...new Set(
      tags.filter(({ name }) => columns.includes(leafOf(name))).map(({ name }) => parentOf(name)),
    ),
  ];
  // Where not all fit, those with a finding are kept.
  const worst = sheet.subjects.filter((each) => each.status !== "OK").map((each) => each.name);
  const kept = [
    ...new Set([...worst.filter((name) => names.includes(name)), ...names.sort(byName)]),
  ]
    .slice(0, MAX_ROWS)
    .sort(byName);
  /** @type {Child[][]} */
  const rows = kept.map((name) => {
    const status = sheet.subject(name)?.status;
    const cells = columns.map((column) => sheet.tags.get(`${name}.${column}`));
    return [
      h("a", { href: address(status ? name : group) }, status && icon(status), leafOf(name)),
      ...cells.map((tag) => (tag ? shown(tag) : "")),
    ];
  });
  const more =
    names.length > kept.length &&
    h("a", { class: "aside", href: address(group) }, `and ${names.length - kept.length} more`);
  return rows.length === 0
    ? null
    : [table(group, ["", ...columns.map(label)], rows, "numbers"), more];
}
