// The results, which follow the input.

import { ask, latestOnly, messageOf, Refusal } from "./api.js";
import { byId, fromServer, make, titledList, verdict } from "./dom.js";
import { showMistakes } from "./field.js";
import { questions } from "./questions.js";
import { state, toSend } from "./state.js";

/**
 * @typedef {{ verdict: string, passes: boolean, rule: string | null, house_rule: boolean, value: string, limit: string, margin: string | null }} Figures
 * @typedef {Figures & { transmitter?: number, group?: number }} Cell
 * @typedef {{ svg: string, caption: string }} Plot
 * @typedef {{ stamp: string, overall: Cell, cells: (Cell | null)[], warnings: string[], next_steps: string[], plots: Plot[] }} View
 * @typedef {{ device: { transmitters: object[] }, packs: string[] }} Request
 */

const PAUSE_MS = 120;
const HEADINGS = ["Verdict", "Value and limit", "Margin", "Highest power", "Least distance"];
const [nextSignal, nextWorking] = [latestOnly(), latestOnly()];
/** @type {Promise<unknown>} */
let reading = Promise.resolve();

/**
 * @param {string} title
 * @param {object} request
 */
async function explain(title, request) {
  const signal = nextWorking();
  byId("working-title").textContent = title;
  byId("working-text").replaceChildren("Working it out…");
  /** @type {HTMLDialogElement} */ (byId("working")).showModal();
  const content = await ask("working", request, signal).then((answer) => fromServer(answer.html), messageOf);
  if (!signal.aborted) byId("working-text").replaceChildren(content);
}

/**
 * @param {{ rows: string[], views: View[] }} answer
 * @param {Request} request
 */
function table({ rows, views }, { device, packs }) {
  const count = device.transmitters.length;
  const body = rows.map((name, row) => {
    const cells = views.flatMap((view, pack) => {
      const cell = view.cells[row];
      const solved = ["power", "distance"].map((input) => make("td", { id: `${input}-${pack}-${row}` }));
      // This pack shows a reading of the table that does not have the row.
      if (!cell) return [make("td", { className: "first", colSpan: HEADINGS.length - solved.length }), ...solved];
      const which = { transmitter: cell.transmitter, group: cell.group };
      const onclick = () =>
        explain(`${name} under ${packs[pack]}`, { device, packs: [packs[pack], ...packs], ...which });
      const button = make(
        "button",
        { type: "button", title: "Show the working", onclick },
        verdict(cell.verdict, cell.passes),
        make("small", {}, cell.rule ?? "", cell.house_rule ? " (house rule)" : ""),
      );
      const figures = make("td", {}, cell.value, make("small", {}, cell.limit && `limit ${cell.limit}`));
      return [make("td", { className: "first" }, button), figures, make("td", {}, cell.margin ?? ""), ...solved];
    });
    const each = views.flatMap((view) => view.cells[row] ?? []);
    const differs = each.some((cell) => cell.verdict !== each[0].verdict);
    const remark = [row < count ? `No. ${row + 1}` : "together", ...(differs ? ["verdict changes"] : [])].join(" · ");
    return make(
      "tr",
      { className: each.some((cell) => cell.passes !== each[0].passes) ? "changes" : "" },
      make("th", { scope: "row" }, name, make("small", {}, remark)),
      ...cells,
    );
  });
  const names = packs.map((pack, index) =>
    make(
      "th",
      { scope: "colgroup", colSpan: HEADINGS.length, className: "first" },
      pack,
      make("small", {}, views[index].stamp),
    ),
  );
  const headings = packs.flatMap(() =>
    HEADINGS.map((text, index) => make("th", { scope: "col", className: index ? "" : "first" }, text)),
  );
  const head = make(
    "thead",
    {},
    make("tr", {}, make("th", { rowSpan: 2 }, "Transmitter"), ...names),
    make("tr", {}, ...headings),
  );
  return make("div", { className: "scrolls" }, make("table", {}, head, make("tbody", {}, ...body)));
}

/**
 * @param {View} view
 * @param {string} pack
 * @param {number} index
 */
function remarks(view, pack, index) {
  const plots = view.plots.map((plot) =>
    make("figure", {}, fromServer(plot.svg), make("figcaption", {}, `${pack}. ${plot.caption}`)),
  );
  return make(
    "div",
    {},
    ...titledList(`Next steps under ${pack}`, view.next_steps),
    ...titledList(`Warnings under ${pack}`, view.warnings),
    make("div", { id: `bounds-${index}` }),
    ...plots,
  );
}

/**
 * @param {Request} request
 * @param {AbortSignal} signal
 */
async function addBounds(request, signal) {
  const { results } = await ask("solve", request, signal);
  for (const [pack, result] of results.entries()) {
    const tables = result.html ? [make("h3", {}, `Bounds under ${request.packs[pack]}`), fromServer(result.html)] : [];
    byId(`bounds-${pack}`).replaceChildren(...tables);
    for (const input of ["power", "distance"]) {
      for (const [row, text] of (result[input]?.shown ?? []).entries()) {
        const [bound, aside = ""] = text.split(/ \((.*)\)/);
        byId(`${input}-${pack}-${row}`).replaceChildren(bound, make("small", {}, aside));
      }
    }
  }
}

/**
 * @param {(Node | string)[]} status
 * @param {(Node | string)[]} content
 */
function show(status, content) {
  byId("status").replaceChildren(...status);
  byId("results").replaceChildren(...content);
  byId("results").inert = false;
  byId("results").ariaBusy = "false";
}

/** @param {AbortSignal} signal */
async function assess(signal) {
  const { device, rows } = toSend();
  const request = { device, packs: [...state.packs] };
  try {
    if (rows.length === 0) throw new Refusal("Enter a transmitter, or choose an example.");
    const answer = await ask("assess", request, signal);
    showMistakes([], rows);
    /** @type {View[]} */
    const views = answer.views;
    const overall = views.map(({ overall }, index) =>
      make("span", {}, `${request.packs[index]}: `, verdict(overall.verdict, overall.passes)),
    );
    const columns = make(
      "div",
      { className: "columns" },
      ...views.map((view, index) => remarks(view, request.packs[index], index)),
    );
    show(overall, [...questions(answer, request), table(answer, request), columns]);
    await addBounds(request, signal);
  } catch (error) {
    if (signal.aborted) return;
    const problems = error instanceof Refusal ? error.problems : [];
    const areAllAtFields = showMistakes(problems, rows).length === 0 && problems.length > 0;
    const text = areAllAtFields ? "Mend the marked fields to see the results." : messageOf(error);
    show(
      [rows.length ? "No result: the input has a mistake." : ""],
      [make(rows.length && !areAllAtFields ? "pre" : "p", {}, text)],
    );
  }
}

/** From this moment until the answer comes, the old results are marked as out of date. */
export function refreshResults() {
  const signal = nextSignal();
  byId("results").inert = true;
  byId("results").ariaBusy = "true";
  byId("status").replaceChildren("Updating…");
  setTimeout(async () => {
    await reading;
    if (!signal.aborted) assess(signal);
  }, PAUSE_MS);
}

/**
 * While a file is read, the verdict of the device that it will replace is not shown as current.
 * @param {Promise<unknown>} answer
 */
export function awaitReading(answer) {
  reading = Promise.allSettled([answer]);
  refreshResults();
}

byId("close").onclick = () => /** @type {HTMLDialogElement} */ (byId("working")).close();
