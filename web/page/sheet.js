// The table of transmitters.

import { byId, make, selectById, setOptions } from "./dom.js";
import { field, fieldAt } from "./field.js";
import { declared, forgetOtherReadings, reshaped, state } from "./state.js";
import { drawTogether, radioChanged } from "./together.js";

/** @import { Input, Values } from "./state.js" */

/** @type {Input[]} */
const OWN = [
  { name: "name", label: "Name", help: "What to call this row" },
  { name: "radio", label: "Radio", help: "Rows of one radio are its modes, and never transmit together" },
];

function ofTransmitters() {
  return declared.inputs.filter((input) => input.per === "transmitter");
}

/** Any key that has a value has a column, even one that no pack knows, so that nothing acts unseen. */
export function columns() {
  const used = new Set(state.device.transmitters.flatMap(Object.keys));
  used.delete("if_read_as");
  const isShown = (/** @type {Input} */ input) =>
    input.needed || used.has(input.name) || input.name in state.device || state.columns.includes(input.name);
  const known = [...OWN, ...ofTransmitters().filter(isShown)];
  const unknown = [...used].filter((name) => !known.some((input) => input.name === name));
  return [...known, ...unknown.map((name) => /** @type {Input} */ ({ name, label: name }))];
}

/** An empty cell shows the value that stands in for it. */
function showDefaults() {
  for (const input of columns()) {
    for (const row of state.device.transmitters.keys()) {
      const example = row === 0 && input.example ? `e.g. ${input.example}` : "";
      const shown =
        state.device[input.name] ?? input.default ?? (state.device.transmitters.length === 1 ? example : "");
      const control = fieldAt(`/transmitters/${row}/${input.name}`);
      if (control instanceof HTMLSelectElement) control.options[0].text = shown && `(${shown})`;
      else control?.setAttribute("placeholder", shown);
    }
  }
}

/**
 * @param {Values} values
 * @param {number} index
 * @param {Input[]} inputs
 */
function transmitterRow(values, index, inputs) {
  const cells = inputs.map((input) => {
    const control = field(input, values, `/transmitters/${index}`, (before) => {
      forgetOtherReadings(values, input.name);
      if (input.name === "radio") radioChanged(before, values.radio);
    });
    control.ariaLabel = `${input.label}, row ${index + 1}`;
    control.onkeydown = (event) => moveOn(event, index, input);
    return make("td", {}, control);
  });
  const onclick = () => {
    state.device.transmitters.splice(index, 1);
    if (state.device.transmitters.length === 0) state.device.transmitters.push({});
    radioChanged(values.radio, undefined);
    reshaped();
    byId("add-row").focus();
  };
  const remove = make(
    "button",
    { type: "button", className: "quiet", ariaLabel: `Remove row ${index + 1}`, onclick },
    "✕",
  );
  return make("tr", {}, make("th", { scope: "row" }, String(index + 1)), ...cells, make("td", {}, remove));
}

/**
 * Enter and the arrows move up and down, as in a spreadsheet.
 * @param {KeyboardEvent} event
 * @param {number} row
 * @param {Input} input
 */
function moveOn(event, row, input) {
  const step = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step || event.isComposing || event.target instanceof HTMLSelectElement) return;
  event.preventDefault();
  if (event.key === "Enter" && row + 1 === state.device.transmitters.length) addRow();
  fieldAt(`/transmitters/${row + step}/${input.name}`)?.focus();
}

/** @param {Input[]} inputs */
function everyRow(inputs) {
  const cells = inputs.slice(OWN.length).map((input) => {
    const control = field(input, state.device, "", showDefaults);
    control.ariaLabel = `${input.label}, every row`;
    return make("td", {}, control);
  });
  const label = make("th", { scope: "row", colSpan: OWN.length + 1 }, "For every empty cell");
  return make("tr", {}, label, ...cells, make("td"));
}

function addRow() {
  state.device.transmitters.push({});
  reshaped();
}

export function drawSheet() {
  const inputs = columns();
  const headings = inputs.map((input) =>
    make(
      "th",
      { scope: "col", title: input.help ?? "" },
      input.label,
      make("small", {}, input.units?.slice(0, 3).join(", ") ?? ""),
    ),
  );
  const rows = state.device.transmitters.map((values, index) => transmitterRow(values, index, inputs));
  const head = make("tr", {}, make("th", { scope: "col" }, "No."), ...headings, make("td"));
  byId("sheet").replaceChildren(
    make("thead", {}, head),
    make("tbody", {}, ...rows),
    make("tfoot", {}, everyRow(inputs)),
  );
  const others = ofTransmitters().filter((input) => !inputs.includes(input));
  setOptions(selectById("add-column"), [
    ["", "Add a column…"],
    ...others.map((input) => /** @type {[string, string]} */ ([input.name, input.label])),
  ]);
  showDefaults();
  drawTogether();
}

byId("add-row").onclick = () => {
  addRow();
  fieldAt(`/transmitters/${state.device.transmitters.length - 1}/name`)?.focus();
};

byId("add-column").onchange = () => {
  const name = selectById("add-column").value;
  state.columns.push(name);
  reshaped();
  fieldAt(`/transmitters/0/${name}`)?.focus();
};
