// The demo's panel: damage the simulated turbine, and see it found.

import { explain, get, send } from "./api.js";
import { button, h, patch } from "./dom.js";
import { Loader } from "./loader.js";
import { prose } from "./words.js";

/** @import { Context } from "./types.js" */
/** @typedef {{name: string, group: string, title: string, injected: boolean}} Fault */
/** @typedef {(name: string, present: boolean) => Promise<void>} Setter */

/** @param {Context} context */
export function faultPanel(context) {
  const choices = h("div", { class: "injectors" });
  const injected = h("ul", { class: "injected" });
  const truth = h("div", { class: "aside" });

  const loader = new Loader(async () => {
    /** @type {{faults: Fault[], truth: string[]}} */
    const state = await get("internal/faults");
    const groups = [...new Set(state.faults.map((fault) => fault.group))];
    const learning = context.sheet.subjects.some((each) => each.status === "LEARNING");
    const within = (/** @type {string} */ group) =>
      state.faults.filter((fault) => fault.group === group);
    patch(
      choices,
      groups.map((group) => injector(group, within(group), set)),
    );
    patch(
      injected,
      state.faults.filter((fault) => fault.injected).map((fault) => repairer(fault, set)),
    );
    patch(truth, told(state.truth), learning && " A new fault sets in once learning is over.");
  }, 3);

  /** @type {Setter} */
  async function set(name, present) {
    try {
      await send("POST", "internal/faults", { name, injected: present });
      await loader.reload();
    } catch (failure) {
      loader.note.textContent = explain(failure);
    }
  }

  return {
    element: h(
      "details",
      { class: "card demo", open: true },
      h("summary", {}, "Try it: damage the simulated turbine"),
      choices,
      injected,
      truth,
      loader.note,
    ),
    update: () => loader.follow(context.now),
  };
}

/**
 * @param {string} group
 * @param {Fault[]} faults
 * @param {Setter} set
 */
function injector(group, faults, set) {
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    set(String(new FormData(/** @type {HTMLFormElement} */ (event.target)).get("fault")), true);
  };
  const options = faults.map((fault) => h("option", { value: fault.name }, fault.title));
  return h(
    "form",
    { onsubmit },
    h("label", {}, group, h("select", { name: "fault" }, options)),
    h("button", {}, "Inject"),
  );
}

/**
 * @param {Fault} fault
 * @param {Setter} set
 */
function repairer(fault, set) {
  return h(
    "li",
    {},
    h("span", {}, h("span", { class: "aside" }, "Injected "), fault.title),
    button("Repair", () => set(fault.name, false), "small"),
  );
}

/** @param {string[]} truth */
function told(truth) {
  const items = truth.map((each) => h("li", {}, prose(each)));
  return items.length > 0
    ? ["The truth, which no monitor is told:", h("ul", {}, items)]
    : "The simulated turbine is healthy.";
}
