// Starts the page, and keeps it in step with the packs.

import { ask, latestOnly, messageOf } from "./api.js";
import "./auditing.js";
import { drawDetails } from "./details.js";
import { byId, make, selectById, setOptions } from "./dom.js";
import { ALL_PACKS } from "./downloads.js";
import "./verifying.js";
import { packWithDraft } from "./draft.js";
import { keepingFocus } from "./field.js";
import "./importing.js";
import { awaitReading, refreshResults } from "./results.js";
import { drawSheet } from "./sheet.js";
import { declared, edited, events, reshaped, state } from "./state.js";
import { showView } from "./views.js";

const WATCH_MS = 1500;
const nextSignal = latestOnly();
let revision = "";

/** @param {string} text */
function diagnose(text) {
  if (byId("diagnostic").textContent !== text) byId("diagnostic").textContent = text;
  byId("diagnostic").hidden = !text;
}

/** @param {string[]} packs */
async function choosePacks(packs) {
  state.packs = declared.packs.map((pack) => pack.name).filter((name) => packs.includes(name));
  state.packs.sort((a, b) => packs.indexOf(a) - packs.indexOf(b));
  for (const box of byId("packs").querySelectorAll("input")) box.checked = state.packs.includes(box.value);
  /** @type {[string, string][]} */
  const choices = state.packs.map((name) => [name, name]);
  if (choices.length > 1) choices.push([ALL_PACKS, state.packs.join(" and ")]);
  setOptions(selectById("exhibit-pack"), choices, state.packs.at(-1));
  edited();
  const signal = nextSignal();
  try {
    const fields = await ask("inputs", { packs: state.packs }, signal);
    const isSame = JSON.stringify(fields.inputs) === JSON.stringify(declared.inputs);
    Object.assign(declared, fields);
    setOptions(selectById("exhibit-rule"), [["", "The first that is met"], ...Object.entries(declared.rules)]);
    diagnose("");
    if (!isSame) reshaped();
  } catch (error) {
    if (!signal.aborted) diagnose(messageOf(error));
  }
}

/** @param {{ first: string[], examples: string[] }} catalog */
function drawPacks({ first, examples }) {
  const ticks = declared.packs.map(({ name, label, title }) => {
    const box = make("input", { type: "checkbox", value: name });
    box.onchange = () => {
      const packs = box.checked ? [...state.packs, name] : state.packs.filter((other) => other !== name);
      choosePacks(packs.length ? packs : [name]);
    };
    return make("label", { title }, box, label);
  });
  byId("packs").replaceChildren(...ticks);
  /** @type {[string, string][]} */
  const options = declared.packs.map(({ name, label, title }) => [name, `${label}: ${title}`]);
  setOptions(selectById("audit-pack"), [["", "Those that the report cites"], ...options]);
  for (const id of ["old-pack", "portfolio-old"]) setOptions(selectById(id), options, first[0]);
  for (const id of ["new-pack", "portfolio-new"]) setOptions(selectById(id), options, first.at(-1));
  setOptions(selectById("rules-pack"), options, packWithDraft(declared.packs) ?? first.at(-1));
  setOptions(selectById("examples"), [
    ["", "Examples…"],
    ...examples.map((name) => /** @type {[string, string]} */ ([name, name])),
  ]);
}

/** A pack that is edited on disk takes effect within moments. */
async function watch() {
  try {
    const catalog = await ask("packs", {});
    if (catalog.revision !== revision) {
      revision = catalog.revision;
      declared.packs = catalog.packs;
      drawPacks(catalog);
      showView();
      await choosePacks(declared.packs.some((pack) => state.packs.includes(pack.name)) ? state.packs : catalog.first);
    }
  } catch (error) {
    if (revision) refreshResults();
    revision = "";
    diagnose(messageOf(error));
  }
  setTimeout(watch, WATCH_MS);
}

events.addEventListener("edit", refreshResults);
events.addEventListener("read", (event) => awaitReading(/** @type {CustomEvent<Promise<unknown>>} */ (event).detail));
events.addEventListener("redraw", () =>
  keepingFocus(() => {
    drawSheet();
    drawDetails();
  }),
);
byId("packs").addEventListener("prefer", (event) => {
  const name = /** @type {CustomEvent<string>} */ (event).detail;
  choosePacks([...state.packs, name]);
  selectById("exhibit-pack").value = name;
});
watch();
