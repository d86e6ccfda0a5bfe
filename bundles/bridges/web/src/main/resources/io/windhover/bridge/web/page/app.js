// The live page: logs in, follows the appliance, and shows the view that the address names.

import { alarmsView } from "./alarms-view.js";
import { Refusal, explain, get } from "./api.js";
import { button, byId, h, patch } from "./dom.js";
import { evidenceView } from "./evidence-view.js";
import { logIn, logOut, loginForm } from "./forms.js";
import { follow } from "./live.js";
import { overviewView } from "./overview-view.js";
import { Sheet } from "./sheet.js";
import { isAlarming, word } from "./status.js";
import { systemView } from "./system-view.js";
import { trendsView } from "./trends-view.js";
import { span, time } from "./words.js";

/** @import { Changes, Context, Session, Turbine, View } from "./types.js" */

/** @type {Map<string, (context: Context, query: URLSearchParams) => View>} */
const VIEWS = new Map([
  ["overview", overviewView],
  ["evidence", evidenceView],
  ["trends", trendsView],
  ["alarms", alarmsView],
  ["system", systemView],
]);

const RETRY = 3000;

class App {
  /** @type {View | null} */
  #view = null;
  #place = "";
  #heard = 0;

  /**
   * @param {Session} session
   * @param {Turbine} turbine
   */
  constructor(session, turbine) {
    const refresh = follow(
      (sheet, changes) => this.#hear(sheet, changes),
      (failure) => this.#lose(failure),
    );
    /** @type {Context} */
    this.context = { session, turbine, sheet: new Sheet(new Map(), []), now: 0, refresh };
    byId("turbine").textContent = turbine.name;
    patch(
      byId("user"),
      session.user
        ? [h("span", {}, session.user), button("Log out", logOut, "small")]
        : !session.demo && button("Log in", logIn, "small"),
    );
    addEventListener("hashchange", () => {
      this.#open();
      scrollTo(0, 0);
      byId("main").focus({ preventScroll: true });
    });
    // Charts are painted, and do not follow the style sheet by themselves.
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.#open());
  }

  /**
   * @param {Sheet} sheet
   * @param {Changes} changes
   */
  #hear(sheet, changes) {
    if (changes.edition !== this.context.session.edition) {
      location.reload();
    }
    Object.assign(this.context, { sheet, now: Date.parse(changes.time) });
    this.#heard = performance.now();
    showLink("");
    if (this.#view === null) {
      this.#open();
    } else {
      this.#update();
    }
  }

  /** @param {unknown} failure */
  #lose(failure) {
    if (failure instanceof Refusal && failure.status === 401) {
      location.reload();
    }
    const { now } = this.context;
    const since =
      now === 0
        ? ""
        : ` What you see is from ${time(now)}, ${span(performance.now() - this.#heard)} ago.`;
    showLink(`The link to the appliance is lost.${since} Trying again.`);
    document.title = `Link lost · ${this.context.turbine.name}`;
  }

  #open() {
    const [path, query] = location.hash.slice("#/".length).split("?");
    this.#place = VIEWS.has(path) ? path : "overview";
    this.#view = (VIEWS.get(path) ?? overviewView)(this.context, new URLSearchParams(query));
    byId("main").replaceChildren(this.#view.element);
    this.#update();
  }

  #update() {
    const { sheet, turbine } = this.context;
    const waiting = sheet.alarms.filter((alarm) => alarm.acknowledgement === null).length;
    const count =
      waiting > 0 && h("span", { class: "count", title: "Not acknowledged" }, String(waiting));
    const tab = (/** @type {string} */ place) =>
      h(
        "a",
        { href: `#/${place}`, "aria-current": place === this.#place ? "page" : null },
        place,
        place === "alarms" && count,
      );
    patch(byId("tabs"), [...VIEWS.keys()].map(tab));
    const status = sheet.subject("Turbine")?.status ?? "UNKNOWN";
    document.title = [isAlarming(status) && word(status), turbine.name, this.#view?.title]
      .filter(Boolean)
      .join(" · ");
    this.#view?.update();
  }
}

/** @param {string} trouble Empty while the link is up. */
function showLink(trouble) {
  document.body.classList.toggle("lost", trouble !== "");
  patch(byId("link"), trouble ? "Link lost" : "Live");
  patch(byId("trouble"), trouble);
}

async function start() {
  try {
    /** @type {Session} */
    const session = await get("internal/session");
    if (session.role === null) {
      patch(byId("trouble"));
      const hint = h(
        "p",
        { class: "aside" },
        "There is no default user. On the appliance, ",
        h("code", {}, "windhover user add"),
        " makes one.",
      );
      byId("main").replaceChildren(h("section", { class: "card login" }, loginForm(), hint));
    } else {
      new App(session, await get("internal/turbine"));
    }
  } catch (failure) {
    showLink(`${explain(failure)} Trying again.`);
    setTimeout(start, RETRY);
  }
}

start();
