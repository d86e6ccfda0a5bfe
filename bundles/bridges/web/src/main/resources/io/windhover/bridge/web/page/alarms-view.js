// The alarms that need attention, and those of the past.

import { address, explain, get, probe } from "./api.js";
import { button, card, h, patch, table } from "./dom.js";
import { acknowledgeButton, tell } from "./forms.js";
import { evidenceOf } from "./links.js";
import { Loader } from "./loader.js";
import { parentOf } from "./sheet.js";
import { badge } from "./status.js";
import { prose, sentences, time, title } from "./words.js";

/** @import { Alarm, Context, View } from "./types.js" */

const PAGE = 50;

/**
 * @param {Context} context
 * @returns {View}
 */
export function alarmsView(context) {
  const open = h("div");
  const ended = h("div");
  /** @type {Alarm[]} */
  let past = [];
  let pages = 1;

  const loader = new Loader(async () => {
    /** @type {Alarm[]} */
    const all = [];
    for (let page = 0; page < pages && all.length === page * PAGE; page++) {
      all.push(...(await get("alarms/past", { limit: PAGE, before: all.at(-1)?.id ?? "" })));
    }
    past = all;
    show();
  }, 1);

  function older() {
    pages++;
    loader.reload();
  }

  function show() {
    const { alarms } = context.sheet;
    const closed = past.filter((alarm) => !alarms.some((each) => each.id === alarm.id));
    patch(open, list(context, [...alarms].reverse(), "No alarm is open."));
    patch(
      ended,
      list(context, closed, "No earlier alarm is kept."),
      past.length === pages * PAGE && button("Older", older),
    );
  }

  return {
    title: "Alarms",
    element: h(
      "div",
      { class: "stack" },
      h("h1", {}, "Alarms"),
      card("Open", open),
      card("History", loader.note, ended),
    ),
    update() {
      show();
      loader.follow(context.sheet.alarms.map((alarm) => alarm.id).join());
    },
  };
}

/**
 * Downloads the recording that raised an alarm, or says why not.
 * @param {Alarm} alarm
 */
export function recordingButton({ id }) {
  const path = `alarms/${id}/recording`;
  return button("Waveform (CSV)", () =>
    probe(path).then(
      () => h("a", { href: address(path), download: "" }).click(),
      (failure) =>
        tell(
          "No waveform",
          explain(failure) || "The recording of this alarm is not kept, or another is being sent.",
        ),
    ),
  );
}

/**
 * @param {Context} context
 * @param {Alarm[]} alarms
 * @param {string} none
 */
function list(context, alarms, none) {
  const row = (/** @type {Alarm} */ alarm) => {
    const { acknowledgement: noted, cleared } = alarm;
    const subject = parentOf(alarm.tag);
    const isOpen = context.sheet.alarms.includes(alarm);
    return [
      [
        h(
          "p",
          {},
          h("a", { href: evidenceOf(subject) }, title(subject)),
          " ",
          badge(alarm.severity),
        ),
        reason(alarm),
      ],
      time(alarm.raised),
      cleared === null ? "still lasts" : time(cleared),
      noted
        ? [
            h("p", {}, `${noted.user}, ${time(noted.time)}`),
            h("p", { class: "comment" }, noted.comment),
          ]
        : "no",
      h(
        "div",
        { class: "actions" },
        isOpen && acknowledgeButton(context, alarm),
        recordingButton(alarm),
      ),
    ];
  };
  const columns = ["Finding", "Raised", "Ended", "Acknowledged", ""];
  return alarms.length === 0
    ? h("p", { class: "aside" }, none)
    : table("Alarms", columns, alarms.map(row), "alarms stacked");
}

/**
 * Its first sentence, and the rest on request.
 * @param {Alarm} alarm
 */
function reason(alarm) {
  const [lead, ...rest] = sentences(prose(alarm.reason));
  return rest.length === 0
    ? h("p", { class: "reason" }, lead)
    : h("details", { class: "reason" }, h("summary", {}, lead), rest.join(" "));
}
