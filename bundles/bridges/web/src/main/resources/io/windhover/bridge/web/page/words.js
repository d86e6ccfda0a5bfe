// Numbers, times and names as people read them. Every time is in UTC, as in the monitors' reasons.

/** @import { Reading } from "./types.js" */

const STAMP = /(\d{4}-\d\d-\d\d)T(\d\d:\d\d)(?::\d\d(?:\.\d+)?)?Z/g;
const UNITS = new Map([
  ["m/s2", "m/s²"],
  ["mm/s2", "mm/s²"],
  ["um/m", "µm/m"],
  ["degC", "°C"],
  ["d", "days"],
]);

/** @type {[string, number][]} */
const SPANS = [
  ["day", 86400],
  ["hour", 3600],
  ["minute", 60],
];

/** Puts Modes.2 before Modes.10. */
export const byName = new Intl.Collator("en", { numeric: true }).compare;

/** @param {number} amount */
export function number(amount, digits = 4) {
  const size = Math.abs(amount);
  if (size !== 0 && (size < 1e-4 || size >= 1e7)) {
    return amount.toExponential(digits - 2).replace(/\.?0*e\+?/, "e");
  }
  return String(size >= 10 ** digits ? Math.round(amount) : Number(amount.toPrecision(digits)));
}

/** @param {string} symbol */
export function unit(symbol) {
  return UNITS.get(symbol) ?? symbol;
}

/** @param {Reading} reading */
export function value(reading, digits = 4) {
  const held = reading.value;
  if (typeof held === "number") {
    // Trailing zeros stay, so that a column of values lines up.
    const short = number(held, digits);
    const even =
      Number.isInteger(held) || short.includes("e") || Math.abs(held) >= 10 ** digits - 0.5;
    return `${even ? short : held.toPrecision(digits)}\u00a0${unit(reading.unit)}`.trim();
  }
  if (typeof held === "boolean") {
    return held ? "yes" : "no";
  }
  return held === null ? "–" : prose(held);
}

/**
 * A constant such as INNER_RACE, in words.
 * @param {string} name
 */
export function constant(name) {
  return name.toLowerCase().replaceAll("_", " ");
}

/**
 * The last part of a tag's name, such as RemainingLife, in words.
 * @param {string} name
 */
export function label(name) {
  return name.replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`);
}

/**
 * A name such as Drivetrain.GeneratorDE, as a heading.
 * @param {string} name
 */
export function title(name) {
  return name.replaceAll(".", " · ");
}

/**
 * A text with the times in it made readable.
 * @param {string} text
 */
export function prose(text) {
  return text.replace(STAMP, "$1 $2\u00a0UTC");
}

/** @param {string | number} when A time as text, or in milliseconds. */
export function time(when) {
  return prose(new Date(when).toISOString());
}

/** @param {number} milliseconds */
export function span(milliseconds) {
  const seconds = milliseconds / 1000;
  const [noun, size] = SPANS.find(([, each]) => seconds >= 2 * each) ?? ["second", 1];
  return counted(Math.floor(seconds / size), noun);
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {string} text */
export function sentences(text) {
  return text.split(/(?<=\.) (?=[A-Z0-9])/).filter((sentence) => sentence !== "");
}

/** @param {string} text */
export function capital(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
