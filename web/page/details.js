// The fields that belong to the device, to the exhibit and to the packs.

import { byId, dataAddress, make } from "./dom.js";
import { field } from "./field.js";
import { declared, events, reshaped, state } from "./state.js";

/** @import { Input, Values } from "./state.js" */

const OWN_KEYS = [
  "notes",
  "device",
  "report",
  "rules",
  "date",
  "parameters",
  "transmitters",
  "simultaneous",
  "pairs",
  "doubts",
];

/** @type {Input[]} */
const REPORT = [
  { name: "lab", label: "Laboratory" },
  { name: "address", label: "Address" },
  { name: "number", label: "Report number" },
  { name: "paper", label: "Paper", choices: ["letter", "a4"], default: "letter" },
];

/**
 * @param {Input[]} inputs
 * @param {Values} values
 * @param {string} pointer
 */
function fields(inputs, values, pointer) {
  return inputs.map((input) => make("label", {}, input.label, field(input, values, pointer)));
}

/**
 * Keys that no pack knows get a field too, so that they can be emptied.
 * @param {Values} values
 * @param {string[]} known
 */
function unknown(values, known) {
  const names = Object.keys(values).filter(
    (name) => !known.includes(name) && !declared.inputs.some((input) => input.name === name),
  );
  return names.map((name) => ({ name, label: name }));
}

/** @param {Values} report */
function logo(report) {
  const setLogo = (/** @type {string} */ address) => {
    if (address) report.logo = address;
    else delete report.logo;
    reshaped();
  };
  const picker = make("input", { type: "file", accept: "image/png,image/jpeg" });
  picker.onchange = async () => picker.files?.[0] && setLogo(await dataAddress(picker.files[0]));
  const remove = make("button", { type: "button", onclick: () => setLogo("") }, "Remove the logo");
  const control = report.logo ? remove : picker;
  control.dataset.pointer = "/report/logo";
  return make("label", {}, "Logo", control);
}

/** What was assumed in reading a table stays with the device, and goes into its exhibit, until it is dismissed. */
function drawNotes() {
  /** @type {string[]} */
  const notes = state.device.notes ?? [];
  const items = notes.map((note, index) => {
    const onclick = () => {
      notes.splice(index, 1);
      reshaped();
    };
    return make("li", {}, note, make("button", { type: "button", className: "quiet", onclick }, "Dismiss"));
  });
  byId("notes").replaceChildren(...(items.length ? [make("h3", {}, "Check these"), make("ul", {}, ...items)] : []));
}

events.addEventListener("edit", () => {
  const { name, model } = state.device.device ?? {};
  byId("device-name").textContent = [name, model, state.device.report?.number].filter(Boolean).join(" · ");
});

export function drawDetails() {
  const { device } = state;
  drawNotes();
  for (const key of ["device", "report", "parameters"]) device[key] ??= {};
  const per = (/** @type {string} */ owner) => declared.inputs.filter((input) => input.per === owner);
  const date = { name: "date", label: "Date (year-month-day)" };
  const groups = {
    Device: [
      ...fields(declared.about, device.device, "/device"),
      ...fields([...per("device"), ...unknown(device, OWN_KEYS)], device, ""),
    ],
    Exhibit: [...fields(REPORT, device.report, "/report"), ...fields([date], device, ""), logo(device.report)],
    Settings: fields([...per("parameter"), ...unknown(device.parameters, [])], device.parameters, "/parameters"),
  };
  const parts = Object.entries(groups).flatMap(([title, labels]) => [
    make("h3", {}, title),
    make("div", { className: "grid" }, ...labels),
  ]);
  byId("fields").replaceChildren(...parts);
}
