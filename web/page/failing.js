// The examples that fail after an edit, old value beside new.

import { askFor } from "./asking.js";
import { make } from "./dom.js";

/**
 * @typedef {{ of: string, with: string, key: string, expected: string, found: string }} Mismatch
 * @typedef {(edit: object) => Promise<void>} Apply
 */

/**
 * A table in which the user ticks the new values to accept.
 * @param {Mismatch[]} mismatches
 * @param {Apply} apply
 * @param {string} [pack] Another pack that the draft affects.
 * @param {(mismatch: Mismatch, at: number) => Node[]} [more] Further controls for a row.
 */
export function mismatchTable(mismatches, apply, pack, more = () => []) {
  if (mismatches.length === 0) return [];
  const boxes = mismatches.map(({ of, key, found }) =>
    make("input", { type: "checkbox", checked: true, ariaLabel: `Accept ${found} as the ${key} of ${of}` }),
  );
  const rows = mismatches.map((mismatch, at) =>
    make(
      "tr",
      {},
      make("td", {}, boxes[at]),
      make("th", { scope: "row" }, `${mismatch.of}: ${mismatch.key}`, make("small", {}, mismatch.with)),
      make("td", {}, mismatch.expected),
      make("td", {}, mismatch.found, ...more(mismatch, at)),
    ),
  );
  const head = make("tr", {}, ...["Accept", "Example", "Old value", "New value"].map((text) => make("th", {}, text)));
  const onclick = () => {
    const only = boxes.flatMap((box, at) => (box.checked ? [at + 1] : []));
    const hint = `${only.length} of ${boxes.length} values are ticked. Each is marked as accepted from the changed rule, with your name.`;
    const fields = [{ name: "by", label: "Your name" }];
    askFor({ title: "Accept the new values", hint, button: "Accept", fields }, ({ by }) =>
      apply({ action: "accept", pack, by, only }),
    );
  };
  const label = pack ? `Accept the ticked values of ${pack}…` : "Accept the ticked values…";
  return [
    make("table", { className: "listing mismatches" }, make("thead", {}, head), make("tbody", {}, ...rows)),
    make("p", {}, make("button", { type: "button", onclick }, label)),
  ];
}
