// Keeps a part of a view filled from the appliance, without flooding a slow link.

import { explain } from "./api.js";
import { h } from "./dom.js";

export class Loader {
  /** Says that it loads, or why it could not. */
  note = h("p", { class: "note", role: "status" }, "Loading…");

  /** @type {unknown} */
  #loaded = this;
  #due = 0;
  #busy = false;
  #again = false;
  #load;
  #pause;

  /**
   * @param {() => Promise<unknown>} load
   * @param {number} pause The least time between two loads, in seconds.
   */
  constructor(load, pause) {
    this.#load = load;
    this.#pause = 1000 * pause;
  }

  /**
   * Loads if what is shown may be out of date, and the pause is over.
   * @param {unknown} version Changes whenever the data may have.
   */
  follow(version) {
    if (version !== this.#loaded && !this.#busy && performance.now() >= this.#due) {
      this.#loaded = version;
      this.reload();
    }
  }

  async reload() {
    this.#again = true;
    if (this.#busy) {
      return;
    }
    this.#busy = true;
    try {
      while (this.#again) {
        this.#again = false;
        await this.#load();
      }
      this.note.textContent = "";
    } catch (failure) {
      this.#loaded = this;
      this.note.textContent = `Not loaded. ${explain(failure)}`;
    }
    this.#busy = false;
    this.#due = performance.now() + this.#pause;
  }
}
