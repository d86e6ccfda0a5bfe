// Each status has a shape of its own beside its colour, for print and for every eye.

import { h, svg } from "./dom.js";
import { capital, constant } from "./words.js";

/** @import { Status } from "./types.js" */

/** @type {Status[]} From best to worst. */
export const STATUSES = ["OK", "LEARNING", "UNKNOWN", "WARNING", "ALARM"];

const CIRCLE = "M-7 0a7 7 0 1 0 14 0a7 7 0 1 0-14 0";

/** The outline and the sign in it, about the origin. */
const SHAPES = {
  OK: [CIRCLE, "M-3 .3l2 2.2l4-4.6"],
  LEARNING: [
    "M-4-6.5h8q2.5 0 2.5 2.5v8q0 2.5-2.5 2.5h-8q-2.5 0-2.5-2.5v-8q0-2.5 2.5-2.5",
    "M-3.2 0h.1M0 0h.1M3.2 0h.1",
  ],
  UNKNOWN: ["M0-8.5L8.5 0L0 8.5L-8.5 0z", "M-1.8-2q.3-1.8 2-1.7q2.6.8 0 3.2L0 .8M0 3.6v.1"],
  WARNING: ["M0-8L8.8 7H-8.8z", "M0-2.4v3.8M0 4.4v.1"],
  ALARM: ["M-3.3-8h6.6L8-3.3v6.6L3.3 8h-6.6L-8 3.3v-6.6z", "M0-4v4.8M0 4v.1"],
};

/** @param {Status} status */
export function gravity(status) {
  return STATUSES.indexOf(status);
}

/** @param {Status} status */
export function isAlarming(status) {
  return gravity(status) > gravity("UNKNOWN");
}

/** @param {Status} status */
export function word(status) {
  return status === "OK" ? status : capital(constant(status));
}

/**
 * For use within a drawing.
 * @param {Status} status
 */
export function shape(status, x = 0, y = 0) {
  const [outline, sign] = SHAPES[status];
  return svg(
    "g",
    { class: `shape ${status}`, transform: `translate(${x} ${y})` },
    svg("path", { class: "outline", d: outline }),
    svg("path", { class: "sign", d: sign }),
  );
}

/** @param {Status} status */
export function icon(status) {
  return svg(
    "svg",
    { class: "icon", viewBox: "-9 -9 18 18", role: "img", "aria-label": word(status) },
    shape(status),
  );
}

/** @param {Status} status */
export function badge(status) {
  const sign = icon(status);
  sign.setAttribute("aria-hidden", "true");
  return h("span", { class: `badge ${status}` }, sign, word(status));
}
