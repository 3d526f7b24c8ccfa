// A small form in a dialog. It stays open, with the reason, until what it asks for succeeds.

import { latestOnly, messageOf, Refusal } from "./api.js";
import { byId, make, setOptions } from "./dom.js";

/**
 * @typedef {object} Field
 * @property {string} name
 * @property {string} label
 * @property {string} [value]
 * @property {string} [example]
 * @property {[string, string][]} [options]
 * @property {boolean} [isLong] It takes several lines.
 * @property {boolean} [isTick] It is a checkbox, whose value is empty unless it is ticked.
 */

/** @param {Field} field */
function controlFor({ name, value = "", example = "", options, isTick, isLong }) {
  if (isLong) return make("textarea", { name, value, rows: 8, wrap: "off", spellcheck: false });
  if (options) return setOptions(make("select", { name }), options);
  if (isTick) return make("input", { name, type: "checkbox" });
  return make("input", { name, value, placeholder: example, autocomplete: "off", spellcheck: false });
}

/**
 * @param {{ title: string, hint?: string, button: string, fields: Field[] }} form
 * @param {(values: Record<string, string>) => Promise<void>} act
 * @param {(values: Record<string, string>, signal: AbortSignal) => Promise<Node>} [preview] Shows what it would do.
 */
export function askFor({ title, hint = "", button, fields }, act, preview) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("asking"));
  const controls = fields.map(controlFor);
  const alert = make("pre", { role: "alert", hidden: true });
  const previewed = make("div", { className: "preview" });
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
    previewed,
    make("p", {}, submit, " ", make("button", { type: "button", onclick: () => dialog.close() }, "Cancel")),
  );
  const values = () => {
    const data = new FormData(form);
    return Object.fromEntries(fields.map(({ name }) => [name, String(data.get(name) ?? "")]));
  };
  const showError = (/** @type {unknown} */ error) => {
    const problems = error instanceof Refusal ? error.problems : [];
    alert.textContent = problems.map(({ cause, mend }) => `${cause}; ${mend}`).join("\n") || messageOf(error);
    alert.hidden = false;
  };
  const nextSignal = latestOnly();
  form.oninput = () => {
    const signal = nextSignal();
    previewed.replaceChildren();
    alert.hidden = true;
    preview?.(values(), signal).then(
      (node) => previewed.replaceChildren(node),
      (error) => signal.aborted || showError(error),
    );
  };
  form.onsubmit = async (event) => {
    event.preventDefault();
    if (submit.ariaBusy === "true") return;
    submit.ariaBusy = "true";
    try {
      await act(values());
      dialog.close();
    } catch (error) {
      showError(error);
    } finally {
      submit.ariaBusy = "false";
    }
  };
  dialog.classList.toggle("wide", Boolean(preview));
  dialog.replaceChildren(form);
  dialog.showModal();
}
