// Builds elements. Text only ever becomes text nodes, so no name or comment can become markup.

/** @typedef {Node | string | null | undefined | false | Children} Child */
/** @typedef {{flatMap(flatten: (child: Child) => Node[]): Node[]}} Children An array, to any depth. */
/** @typedef {Record<string, string | number | boolean | null | ((event: Event) => unknown)>} Attributes */

/** A line would otherwise break at a hyphen in it. */
const DATE = /(\d{4}-\d\d-\d\d)(?= [\d:]+\u00a0UTC)/;

const HANDLERS = ["onclick", "onchange", "oninput", "onsubmit"];

/**
 * @template {keyof HTMLElementTagNameMap} Name
 * @param {Name} name
 * @param {Attributes} [attributes]
 * @param {Child[]} children
 */
export function h(name, attributes = {}, ...children) {
  return build(document.createElement(name), attributes, children);
}

/**
 * @param {keyof SVGElementTagNameMap} name
 * @param {Attributes} [attributes]
 * @param {Child[]} children
 */
export function svg(name, attributes = {}, ...children) {
  return build(document.createElementNS("http://www.w3.org/2000/svg", name), attributes, children);
}

/**
 * Makes the children of an element like these. It changes as little as it can, so that focus,
 * selection and a click under way outlast a live update.
 * @param {Element} parent
 * @param {Child[]} children
 */
export function patch(parent, ...children) {
  const wanted = nodes(children);
  const present = [...parent.childNodes];
  present.slice(wanted.length).forEach((node) => node.remove());
  wanted.forEach((node, at) => {
    const old = present[at];
    if (old === undefined) {
      parent.append(node);
    } else if (old.nodeName !== node.nodeName) {
      old.replaceWith(node);
    } else if (old instanceof Element && node instanceof Element) {
      adopt(old, node);
      patch(old, [...node.childNodes]);
    } else if (old.nodeValue !== node.nodeValue) {
      old.nodeValue = node.nodeValue;
    }
  });
}

/**
 * Makes these very elements the children. They are left alone if they are already, since a chart
 * that is moved must be painted anew.
 * @param {Element} parent
 * @param {Element[]} children
 */
export function arrange(parent, children) {
  const present = [...parent.children];
  if (present.length !== children.length || children.some((child, at) => child !== present[at])) {
    parent.replaceChildren(...children);
  }
}

/**
 * A table that scrolls sideways where it must. The first cell of a row is its heading.
 * @param {string} label
 * @param {string[]} columns
 * @param {Child[][]} rows
 */
export function table(label, columns, rows, style = "") {
  const heading = (/** @type {string} */ column) => h("th", { scope: "col" }, column);
  const cell = (/** @type {Child} */ content, /** @type {number} */ at) =>
    at === 0
      ? h("th", { scope: "row" }, content)
      : h("td", { "data-column": columns[at] ?? null }, content);
  return h(
    "div",
    { class: `table ${style}`, role: "region", "aria-label": label, tabindex: 0 },
    h(
      "table",
      {},
      columns.length > 0 && h("thead", {}, h("tr", {}, columns.map(heading))),
      h(
        "tbody",
        {},
        rows.map((row) => h("tr", {}, row.map(cell))),
      ),
    ),
  );
}

/**
 * @param {string} title
 * @param {Child[]} children
 */
export function card(title, ...children) {
  return h("section", { class: "card" }, h("h2", {}, title), ...children);
}

/**
 * @param {string} label
 * @param {() => unknown} action
 */
export function button(label, action, style = "") {
  return h("button", { type: "button", class: style, onclick: action }, label);
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @template {Element} Built
 * @param {Built} element
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function build(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      Reflect.set(element, name, value);
    } else if (value !== null && value !== false) {
      element.setAttribute(name, value === true ? "" : String(value));
    }
  }
  nodes(children).forEach((node) => element.append(node));
  return element;
}

/**
 * @param {Child} child
 * @returns {Node[]}
 */
function nodes(child) {
  if (!child) {
    return [];
  }
  if (typeof child === "string") {
    return child.split(DATE).map((part, at) => (at % 2 === 0 ? new Text(part) : date(part)));
  }
  return child instanceof Node ? [child] : child.flatMap(nodes);
}

/** @param {string} text */
function date(text) {
  return Object.assign(document.createElement("time"), { textContent: text });
}

/**
 * @param {Element} old
 * @param {Element} model
 */
function adopt(old, model) {
  for (const name of old.getAttributeNames()) {
    // What the user has unfolded stays so.
    if (!model.hasAttribute(name) && name !== "open") {
      old.removeAttribute(name);
    }
  }
  for (const { name, value } of model.attributes) {
    if (old.getAttribute(name) !== value) {
      old.setAttribute(name, value);
    }
  }
  HANDLERS.forEach((name) => Reflect.set(old, name, Reflect.get(model, name)));
}
