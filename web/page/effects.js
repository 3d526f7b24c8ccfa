// What a draft does: to the device and the portfolio that are open, and to any device at all.

import { ask, latestOnly, messageOf } from "./api.js";
import { byId, fromServer, make, verdict } from "./dom.js";
import { DRAFT, draft } from "./draft.js";
import { mismatchTable } from "./failing.js";
import { hasPortfolio, screened } from "./portfolio.js";
import { toSend } from "./state.js";

/**
 * @import { Problem } from "./editing.js"
 * @import { Apply, Mismatch } from "./failing.js"
 * @typedef {(title: string, problems: Problem[]) => Node[]} Listed
 * @typedef {{ id: string, mismatches: Mismatch[], broken: Problem[] }} Affected
 * @typedef {{ verdict: string, passes: boolean, margin: string | null } | null} Cell
 */

const nextSignal = latestOnly();

/** @param {AbortSignal} signal */
async function ofDevice(signal) {
  /** @type {{ rows: string[], views: { cells: Cell[] }[] }} */
  const answer = await ask("assess", { device: toSend().device, packs: [draft().pack, DRAFT], draft: draft() }, signal);
  const rows = answer.rows.map((name, row) => {
    const cells = answer.views.map((view) => view.cells[row]);
    const shown = cells.map((cell) =>
      make("td", {}, ...(cell ? [verdict(cell.verdict, cell.passes), make("small", {}, cell.margin ?? "")] : [])),
    );
    const className = cells[0]?.verdict === cells[1]?.verdict ? "" : "changes";
    return make("tr", { className }, make("th", { scope: "row" }, name), ...shown);
  });
  const head = make("tr", {}, ...["Transmitter", "Now", "Under the draft"].map((text) => make("th", {}, text)));
  return [make("table", { className: "listing" }, make("thead", {}, head), make("tbody", {}, ...rows))];
}

/**
 * @param {Affected[]} affected
 * @param {Listed} listed
 * @param {Apply} apply
 */
function ofOtherPacks(affected, listed, apply) {
  if (affected.length === 0) return [];
  const text = "These packs include a file that you changed. They stay as they are, unless you release them too.";
  const details = affected.map(({ id, mismatches, broken }) => {
    const count = mismatches.length + broken.length;
    const summary = make("summary", {}, `${id}: ${count ? `examples that would fail: ${count}` : "all examples pass"}`);
    return make("details", {}, summary, ...listed("Errors", broken), ...mismatchTable(mismatches, apply, id));
  });
  return [make("h3", {}, "Other packs"), make("p", {}, text), ...details];
}

/**
 * @param {AbortSignal} signal
 * @param {Listed} listed
 * @param {Apply} apply
 */
async function ofAnyDevice(signal, listed, apply) {
  const { html, witnesses, idle, affected } = await ask("draft-effect", { draft: draft() }, signal);
  byId("draft-others").replaceChildren(...ofOtherPacks(affected, listed, apply));
  const none = make("pre", {}, "No device was found whose verdict the draft changes.");
  return [...listed("Without effect", idle), witnesses.length ? fromServer(html) : none];
}

/**
 * @param {boolean} isWanted
 * @param {Listed} listed
 * @param {Apply} apply
 */
export function showEffects(isWanted, listed, apply) {
  byId("draft-others").replaceChildren();
  const signal = nextSignal();
  /** @type {[string, string, boolean, () => Promise<Node[]>][]} */
  const parts = [
    ["draft-device", "The device that is open", toSend().rows.length > 0, () => ofDevice(signal)],
    ["draft-portfolio", "The portfolio", hasPortfolio(), () => screened([draft().pack, DRAFT], signal, true)],
    ["draft-flips", "Devices whose verdict flips", true, () => ofAnyDevice(signal, listed, apply)],
  ];
  for (const [id, title, isOpen, content] of parts) {
    const fill = (/** @type {Node[]} */ nodes) => byId(id).replaceChildren(make("h3", {}, title), ...nodes);
    byId(id).replaceChildren();
    if (!isWanted || !isOpen) continue;
    fill([make("p", { role: "status" }, "Working it out…")]);
    content().then(fill, (error) => signal.aborted || fill([make("pre", {}, messageOf(error))]));
  }
}
