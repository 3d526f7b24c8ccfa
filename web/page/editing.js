// The typeset rules, and the ways to change them.

import { ask, latestOnly, messageOf } from "./api.js";
import { askFor } from "./asking.js";
import { byId, fromServer, inputById, make, selectById, setOptions } from "./dom.js";
import { baseOfDraft, canUndo, draft, hasDraft, remember, setFiles, undo } from "./draft.js";
import { showEffects } from "./effects.js";
import { mismatchTable } from "./failing.js";
import { askForRelease } from "./releasing.js";

/**
 * @import { Files } from "./draft.js"
 * @import { Mismatch } from "./failing.js"
 * @typedef {{ cause: string, mend: string, file?: string, line?: number, at?: number, text?: string, excerpt?: string }} Problem
 * @typedef {object} View
 * @property {string} base
 * @property {Files} edits
 * @property {Files} files
 * @property {Problem[]} errors With any, the rest is absent.
 * @property {string} html
 * @property {string} redline
 * @property {number} examples
 * @property {number} failures
 * @property {Problem[]} failing The broken examples, and then the mismatches.
 * @property {Problem[]} broken
 * @property {Mismatch[]} mismatches
 * @property {number} accepted
 * @property {[string, string][]} unverified Each clause, with the reason.
 * @property {boolean} is_released
 * @property {Problem[]} findings
 * @property {string[]} warnings
 * @property {[string, string][]} quantities
 * @property {string} next_version
 */

const PAUSE_MS = 300;
const nextSignal = latestOnly();
const editor = /** @type {HTMLTextAreaElement} */ (byId("source-text"));
/** @type {View | undefined} */
let view;
let isTyping = false;

/** @param {Problem} problem */
function goTo({ file = "", line = 1 }) {
  if (!view?.files[file]) return;
  showText(true);
  selectById("source-file").value = file;
  fillEditor();
  const lines = editor.value.split("\n");
  const start = lines.slice(0, line - 1).join("\n").length + (line > 1 ? 1 : 0);
  editor.focus();
  editor.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
  editor.scrollTop = (editor.scrollHeight * (line - 6)) / lines.length;
}

/**
 * @param {Problem} problem
 * @param {Node[]} more
 */
function item(problem, ...more) {
  const place = problem.line ? `${problem.file}, line ${problem.line}` : "";
  const link = make("button", { type: "button", className: "link", onclick: () => goTo(problem) }, place);
  const excerpt = make("code", {}, problem.excerpt?.trim() ?? "");
  return make("li", {}, `${problem.cause}; ${problem.mend}. `, ...(place ? [link, excerpt] : []), ...more);
}

/**
 * @param {string} title
 * @param {Problem[]} problems
 */
function listed(title, problems) {
  const items = problems.map((problem) => item(problem));
  return problems.length ? [make("h3", {}, title), make("ul", { className: "problems" }, ...items)] : [];
}

/**
 * A button that changes the value that an example expects.
 * @param {Problem | undefined} problem
 */
function ownValueButton(problem) {
  if (!problem) return [];
  const { file, at, text } = problem;
  const fields = [{ name: "text", label: "What it should expect now", value: "" }];
  const hint = `It expected ${text}. Enter the value that you have calculated yourself from the new rule.`;
  const onclick = () =>
    askFor({ title: "Update an example", hint, button: "Apply", fields }, (values) =>
      apply({ action: "change", file, at, ...values }),
    );
  return [make("small", {}, make("button", { type: "button", className: "link", onclick }, "Enter my own…"))];
}

/** @param {View} answer */
function examplesOf({ examples, failures, failing, broken, mismatches, accepted }) {
  const marked = accepted ? `, with ${accepted} accepted from the changed rules` : "";
  const title = failures ? `Examples that now fail: ${failures}` : `All ${examples} examples pass${marked}`;
  return [
    make("h3", {}, title),
    make("ul", { className: "problems" }, ...broken.map((problem) => item(problem))),
    ...mismatchTable(mismatches, apply, undefined, (_, at) => ownValueButton(failing[broken.length + at])),
  ];
}

function fillEditor() {
  const text = view?.files[selectById("source-file").value] ?? "";
  if (editor.value !== text) editor.value = text;
}

/** @param {View} answer */
function show(answer) {
  const loads = answer.errors.length === 0;
  view = answer;
  setFiles(answer.edits, answer.base);
  setOptions(
    selectById("source-file"),
    Object.keys(answer.files).map((path) => [path, answer.edits[path] ? `${path} (edited)` : path]),
  );
  fillEditor();
  byId("source-errors").replaceChildren(...listed("The pack does not load", answer.errors));
  // The places that the typeset rules point at are those of the last text that loaded.
  byId("rules-text").inert = !loads;
  byId("add-cap").toggleAttribute("disabled", !loads);
  byId("add-review").toggleAttribute("disabled", !loads || answer.unverified.length === 0);
  // A working copy in the rules folder can be released too, with no further edit.
  const isReleasable = hasDraft() || !answer.is_released;
  byId("draft").hidden = !isReleasable && !canUndo();
  byId("draft-undo").hidden = !canUndo();
  byId("draft-release").toggleAttribute("disabled", !loads || !isReleasable);
  const isStale = hasDraft() && baseOfDraft() !== answer.base;
  const stale = "The pack has changed since this draft began. The redline shows all that the draft would replace.";
  byId("draft-problems").replaceChildren(
    ...(isStale ? [make("pre", {}, stale)] : []),
    ...(loads ? listed("To look at", answer.findings) : [make("pre", {}, "The pack does not load.")]),
  );
  byId("draft-redline").replaceChildren(loads ? fromServer(answer.redline) : "");
  byId("draft-examples").replaceChildren();
  showEffects(loads && hasDraft(), listed, apply);
  if (!loads) return showText(true);
  const warnings = answer.warnings.map((text) => make("pre", {}, text));
  byId("rules-text").replaceChildren(...warnings, fromServer(answer.html));
  byId("draft-examples").replaceChildren(...examplesOf(answer));
}

function request() {
  return { draft: draft(), full: inputById("rules-full").checked };
}

export async function showRules(signal = nextSignal()) {
  try {
    show(await ask("draft", request(), signal));
  } catch (error) {
    if (!signal.aborted) byId("rules-text").replaceChildren(make("pre", {}, messageOf(error)));
  }
}

/** @param {object} edit It is refused if the pack would not load with it. */
async function apply(edit) {
  const answer = await ask("draft", { ...request(), edit }, nextSignal());
  remember();
  isTyping = false;
  show(answer);
}

/** @param {boolean} isShown */
function showText(isShown) {
  byId("source").hidden = !isShown;
  byId("rules-text").hidden = isShown;
  byId("show-text").ariaPressed = String(isShown);
}

/**
 * @param {object} edit The edit, without its text.
 * @param {string} names The quantities of the rows and the columns.
 */
function askForTable(edit, names) {
  const hint = `Copy the table with its headings, from Excel or from a PDF. The rows and columns are ${names}.`;
  const fields = [{ name: "text", label: "The table", isLong: true }];
  askFor(
    { title: "Paste the table", hint, button: "Apply", fields },
    (values) => apply({ ...edit, ...values }),
    async (values, signal) =>
      fromServer((await ask("draft-preview", { draft: draft(), edit: { ...edit, ...values } }, signal)).html),
  );
}

byId("rules-text").onclick = (event) => {
  const button = /** @type {HTMLElement | null} */ (/** @type {Element} */ (event.target).closest(".editable"));
  if (!button) return;
  const { action, file, at, text, names = "" } = button.dataset;
  if (action === "set-lookup") return askForTable({ action, file, at: Number(at) }, names);
  const hint = `A figure may have its unit, as in 0.5 mW. ${names && `Names: ${names}.`}`;
  const row = [
    { name: "from", label: "From", example: "2400 MHz" },
    { name: "to", label: "To", example: "2483.5 MHz" },
    { name: "formula", label: "Limit or formula" },
    { name: "note", label: "Why, or where it is from" },
  ];
  const form =
    action === "add-row"
      ? { title: "Add a row", hint: `The rows that it overlaps give way. ${hint}`, fields: row }
      : { title: "Change this", hint, fields: [{ name: "text", label: "As the file has it", value: text }] };
  askFor({ ...form, button: "Apply" }, (values) => apply({ action, file, at: Number(at), ...values }));
};

byId("add-cap").onclick = () => {
  const fields = [
    { name: "quantity", label: "Quantity", options: view?.quantities ?? [] },
    { name: "limit", label: "At most", example: "2 W" },
    { name: "cite", label: "Citation", example: "House standard 4.2" },
    { name: "title", label: "Title", value: "House cap" },
    { name: "from", label: "From this frequency (optional)" },
    { name: "to", label: "To this frequency (optional)" },
  ];
  const hint = "A transmitter over a cap exceeds the limit, whatever exemption it meets.";
  askFor({ title: "Add a cap", hint, button: "Apply", fields }, (values) => apply({ action: "add-cap", ...values }));
};

byId("add-review").onclick = () => {
  /** @type {[string, string][]} */
  const options = (view?.unverified ?? []).map(([clause, reason]) => [clause, `${clause}: ${reason}`]);
  const fields = [
    { name: "clause", label: "Clause", options },
    { name: "by", label: "Your name" },
    { name: "date", label: "Date (today, if empty)", example: "2028-01-31" },
    { name: "document", label: "The document that you checked it against" },
  ];
  const hint = "This removes the warning that the clause is unverified. The review ends if the clause is edited.";
  askFor({ title: "Record a review", hint, button: "Apply", fields }, (values) =>
    apply({ action: "review", ...values }),
  );
};

byId("draft-release").onclick = () =>
  askForRelease(view?.next_version ?? "").catch((error) =>
    byId("draft-problems").replaceChildren(make("pre", {}, messageOf(error))),
  );

editor.oninput = () => {
  const signal = nextSignal();
  if (!view) return;
  if (!isTyping) remember();
  isTyping = true;
  view.files[selectById("source-file").value] = editor.value;
  setFiles({ ...draft().files, [selectById("source-file").value]: editor.value }, view.base);
  byId("rules-text").inert = true;
  setTimeout(() => signal.aborted || showRules(signal), PAUSE_MS);
};
editor.onblur = () => {
  isTyping = false;
};
byId("source-file").onchange = fillEditor;
byId("show-text").onclick = () => showText(Boolean(byId("source").hidden));
byId("draft-undo").onclick = () => {
  undo(view?.base ?? "");
  showRules();
};
byId("draft-discard").onclick = () => {
  remember();
  setFiles({}, "");
  showRules();
};
