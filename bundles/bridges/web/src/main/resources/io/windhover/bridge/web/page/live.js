// Follows the appliance by asking for what has changed. No connection has to last, so a poor link,
// a proxy and a restart are all the same case.

import { get } from "./api.js";
import { Sheet } from "./sheet.js";

/** @import { Alarm, Changes, Tag } from "./types.js" */

// In milliseconds. A link that swallows an answer counts as lost after the patience.
const EVERY = 2000;
const EVERY_WHILE_HIDDEN = 30_000;
const PATIENCE = 15_000;

/**
 * Returns a function that asks at once.
 * @param {(sheet: Sheet, changes: Changes) => void} onNews
 * @param {(failure: unknown) => void} onFailure
 */
export function follow(onNews, onFailure) {
  /** @type {Map<string, Tag>} */
  let tags = new Map();
  /** @type {Alarm[]} */
  let alarms = [];
  let cursor = "";
  let timer = 0;
  let asking = false;

  async function ask() {
    if (asking) {
      return;
    }
    asking = true;
    clearTimeout(timer);
    /** @type {Changes | void} */
    const changes = await get("internal/changes", { since: cursor }, PATIENCE).catch(onFailure);
    asking = false;
    timer = setTimeout(ask, document.hidden ? EVERY_WHILE_HIDDEN : EVERY);
    if (changes) {
      cursor = changes.cursor;
      tags = new Map([...(changes.complete ? [] : tags), ...Object.entries(changes.tags)]);
      alarms = changes.alarms ?? alarms;
      onNews(new Sheet(tags, alarms), changes);
    }
  }

  document.addEventListener("visibilitychange", ask);
  ask();
  return ask;
}
