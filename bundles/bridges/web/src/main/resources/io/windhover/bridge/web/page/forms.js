// Everything that asks the user before it changes something.

import { explain, send } from "./api.js";
import { button, h } from "./dom.js";
import { parentOf } from "./sheet.js";
import { prose, title } from "./words.js";

/** @import { Child } from "./dom.js" */
/** @import { Alarm, Context } from "./types.js" */

/** The form that logs in, and then loads the page anew. */
export function loginForm() {
  const user = h("input", {
    name: "user",
    autocomplete: "username",
    autocapitalize: "none",
    required: true,
    autofocus: true,
  });
  const password = h("input", {
    name: "password",
    type: "password",
    autocomplete: "current-password",
    required: true,
  });
  const exposed =
    !isSecureContext &&
    h(
      "p",
      { class: "caution" },
      "This connection is not encrypted. Others on the network can read the password.",
    );
  return form(
    "Log in",
    "Log in",
    [h("label", {}, "User", user), h("label", {}, "Password", password), exposed],
    async () => {
      await send("POST", "internal/session", { user: user.value, password: password.value });
      location.reload();
    },
  );
}

export function logIn() {
  open(loginForm());
}

/**
 * @param {string} heading
 * @param {string} message
 */
export function tell(heading, message) {
  const footer = h("footer", { class: "actions" });
  open(
    h("form", { class: "form" }, h("h2", { id: "question" }, heading), h("p", {}, message), footer),
  );
}

export async function logOut() {
  await send("DELETE", "internal/session");
  location.reload();
}

/**
 * A button, if the alarm waits for an acknowledgement.
 * @param {Context} context
 * @param {Alarm | undefined} alarm
 */
export function acknowledgeButton(context, alarm) {
  return (
    alarm?.acknowledgement === null &&
    operatorButton(context, "Acknowledge", () => {
      const comment = h("textarea", { name: "comment", maxlength: 1000, rows: 3, autofocus: true });
      const fields = [h("p", {}, prose(alarm.reason)), h("label", {}, "Comment, if any", comment)];
      return form(`Acknowledge ${title(parentOf(alarm.tag))}`, "Acknowledge", fields, () =>
        send("POST", `alarms/${alarm.id}/acknowledge`, {
          comment: comment.value,
          severity: alarm.severity,
        }),
      );
    })
  );
}

/**
 * @param {Context} context
 * @param {string} measurement
 */
export function relearnButton(context, measurement) {
  const caution =
    "The next recordings are taken as healthy. Do this after a repair only: damage that is there will be learned as normal, and what was learned cannot be brought back.";
  return operatorButton(context, "Learn again", () =>
    form(`Learn ${measurement} again`, "Learn again", [h("p", { class: "caution" }, caution)], () =>
      send("POST", `measurements/${measurement}/relearn`),
    ),
  );
}

/**
 * @param {Context} context
 * @param {string} label
 * @param {() => HTMLFormElement} question
 */
function operatorButton(context, label, question) {
  const { role, user } = context.session;
  if (role === "OPERATOR") {
    return button(label, () => open(question(), context.refresh));
  }
  return user === null
    ? button(`Log in to ${label.toLowerCase()}`, logIn)
    : h("span", { class: "aside" }, `Only an operator can ${label.toLowerCase()}.`);
}

/**
 * @param {string} heading
 * @param {string} verb
 * @param {Child} fields
 * @param {() => Promise<unknown>} action
 */
function form(heading, verb, fields, action) {
  const failure = h("p", { class: "failure", role: "alert" });
  const submit = h("button", { class: "primary" }, verb);
  const onsubmit = async (/** @type {Event} */ event) => {
    event.preventDefault();
    submit.disabled = true;
    try {
      await action();
      submit.closest("dialog")?.close();
    } catch (cause) {
      failure.textContent = explain(cause);
    }
    submit.disabled = false;
  };
  return h(
    "form",
    { class: "form", onsubmit },
    h("h2", { id: "question" }, heading),
    fields,
    failure,
    h("footer", { class: "actions" }, submit),
  );
}

/**
 * @param {HTMLFormElement} question
 * @param {() => void} [afterwards]
 */
function open(question, afterwards) {
  const dialog = h("dialog", { class: "card", "aria-labelledby": "question" }, question);
  question.querySelector("footer")?.append(button("Close", () => dialog.close()));
  dialog.addEventListener("close", () => {
    dialog.remove();
    afterwards?.();
  });
  document.body.append(dialog);
  dialog.showModal();
}
