// Makes sense of tags by their names alone, so that the page needs no change for a new monitor.

import { gravity } from "./status.js";
import { byName } from "./words.js";

/** @import { Alarm, Status, Tag } from "./types.js" */

/**
 * Something with a status, such as Drivetrain.GeneratorDE.
 * @typedef {object} Subject
 * @property {string} name
 * @property {Status} status
 * @property {string} reason
 * @property {Tag} tag The status.
 * @property {Alarm | undefined} alarm Its latest.
 */

/** The groups that the appliance fills itself, and no monitor. */
const OWN = ["Turbine", "Appliance", "Conditions"];

/** @param {string} name */
export function groupOf(name) {
  return name.split(".")[0];
}

/** @param {string} name */
export function parentOf(name) {
  return name.slice(0, Math.max(0, name.lastIndexOf(".")));
}

/** @param {string} name */
export function leafOf(name) {
  return name.slice(name.lastIndexOf(".") + 1);
}

/** The tags and alarms at one moment. */
export class Sheet {
  /**
   * @param {Map<string, Tag>} tags
   * @param {Alarm[]} alarms Oldest first.
   */
  constructor(tags, alarms) {
    this.tags = tags;
    this.alarms = alarms;
    this.names = [...tags.keys()].sort(byName);
    /** The monitors' subjects: the worst first, and the turbine's before the monitoring's own. */
    this.subjects = this.names
      .filter((name) => leafOf(name) === "Status" && !OWN.includes(groupOf(name)))
      .flatMap((name) => this.subject(parentOf(name)) ?? [])
      .sort((a, b) => gravity(b.status) - gravity(a.status) || byName(b.tag.type, a.tag.type));
  }

  /**
   * @param {string} name
   * @returns {Subject | undefined}
   */
  subject(name) {
    const tag = this.tags.get(`${name}.Status`);
    if (tag?.type !== "STATUS" && tag?.type !== "HEALTH") {
      return undefined;
    }
    return {
      name,
      status: /** @type {Status} */ (tag.value),
      reason:
        this.text(`${name}.Reason`) ||
        (tag.quality === "WAITING" ? "No recording has come yet." : ""),
      tag,
      alarm: this.alarms.findLast((alarm) => alarm.tag === `${name}.Status`),
    };
  }

  /** @param {string} name */
  text(name) {
    return String(this.tags.get(name)?.value ?? "");
  }

  /**
   * The tags whose names go on from this one, with their names.
   * @param {string} prefix
   */
  below(prefix) {
    return this.names
      .filter((name) => name.startsWith(`${prefix}.`))
      .map((name) => ({ name, tag: /** @type {Tag} */ (this.tags.get(name)) }));
  }

  /**
   * Those whose names go on by one part only.
   * @param {string} prefix
   */
  beside(prefix) {
    return this.below(prefix).filter(({ name }) => parentOf(name) === prefix);
  }

  /** The monitors' groups, such as Modes. */
  groups() {
    return [...new Set(this.names.map(groupOf))].filter((group) => !OWN.includes(group));
  }

  /** The time of the latest recording, in milliseconds; null before the first. */
  latest() {
    const times = [...this.tags].flatMap(([name, { time }]) =>
      time === null || OWN.includes(groupOf(name)) ? [] : [Date.parse(time)],
    );
    return times.length === 0 ? null : times.reduce((a, b) => Math.max(a, b));
  }
}
