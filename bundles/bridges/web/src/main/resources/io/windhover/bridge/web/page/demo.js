// The demo's panel: damage the simulated turbine, and see it found.

import { explain, get, send } from "./api.js";
import { button, h, patch } from "./dom.js";
import { Loader } from "./loader.js";
import { prose } from "./words.js";

/** @import { Context } from "./types.js" */
/** @typedef {{name: string, group: string, title: string, injected: boolean}} Fault */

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
    patch(
      choices,
      groups.map((group) =>
        injector(
          group,
          state.faults.filter((fault) => fault.group === group),
        ),
      ),
    );
    patch(
      injected,
      state.faults
        .filter((fault) => fault.injected)
        .map((fault) =>
          h(
            "li",
            {},
            h("span", {}, h("span", { class: "aside" }, "Injected "), fault.title),
            button("Repair", () => set(fault.name, false), "small"),
          ),
        ),
    );
    const told = state.truth.map((each) => h("li", {}, prose(each)));
    patch(
      truth,
      told.length > 0
        ? ["The truth, which no monitor is told:", h("ul", {}, told)]
        : "The simulated turbine is healthy.",
      learning && " A new fault sets in once learning is over.",
    );
  }, 3);

  /**
   * @param {string} name
   * @param {boolean} present
   */
  async function set(name, present) {
    try {
      await send("POST", "internal/faults", { name, injected: present });
      await loader.reload();
    } catch (failure) {
      loader.note.textContent = explain(failure);
    }
  }

  /**
   * @param {string} group
   * @param {Fault[]} faults
   */
  function injector(group, faults) {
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
