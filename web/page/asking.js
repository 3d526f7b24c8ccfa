// A small form in a dialog. It stays open, with the reason, until what it asks for succeeds.

import { messageOf, Refusal } from "./api.js";
import { byId, make, setOptions } from "./dom.js";

/**
 * @typedef {object} Field
 * @property {string} name
 * @property {string} label
 * @property {string} [value]
 * @property {string} [example]
 * @property {[string, string][]} [options]
 * @property {boolean} [isTick] It is a checkbox, whose value is empty unless it is ticked.
 */

/** @param {Field} field */
function controlFor({ name, value = "", example = "", options, isTick }) {
  if (options) return setOptions(make("select", { name }), options);
  if (isTick) return make("input", { name, type: "checkbox" });
  return make("input", { name, value, placeholder: example, autocomplete: "off", spellcheck: false });
}

/**
 * @param {{ title: string, hint?: string, button: string, fields: Field[] }} form
 * @param {(values: Record<string, string>) => Promise<void>} act
 */
export function askFor({ title, hint = "", button, fields }, act) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("asking"));
  const controls = fields.map(controlFor);
  const alert = make("pre", { role: "alert", hidden: true });
  const submit = make("button", { type: "submit", className: "primary" }, button);
  const form = make(
    "form",
    {},
    make("h2", { id: "asking-title" }, title),
    ...fields.map((field, at) =>
      field.isTick
        ? make("label", { className: "tick" }, controls[at], field.label)
        : make("label", {}, field.label, controls[at]),
    ),
    make("p", { className: "hint" }, hint),
    alert,
    make("p", {}, submit, " ", make("button", { type: "button", onclick: () => dialog.close() }, "Cancel")),
  );
  form.onsubmit = async (event) => {
    event.preventDefault();
    if (submit.ariaBusy === "true") return;
    submit.ariaBusy = "true";
    try {
      const values = new FormData(form);
      await act(Object.fromEntries(fields.map(({ name }) => [name, String(values.get(name) ?? "")])));
      dialog.close();
    } catch (error) {
      const problems = error instanceof Refusal ? error.problems : [];
      alert.textContent = problems.map(({ cause, mend }) => `${cause}; ${mend}`).join("\n") || messageOf(error);
      alert.hidden = false;
    } finally {
      submit.ariaBusy = "false";
    }
  };
  dialog.replaceChildren(form);
  dialog.showModal();
}
