// Which radios transmit together, and the inputs that belong to two of them.

import { byId, make } from "./dom.js";
import { field } from "./field.js";
import { declared, edited, state } from "./state.js";

const MOST_RADIOS_PAIRED = 8;

function radios() {
  return [...new Set(state.device.transmitters.map((row) => row.radio?.trim()).filter(Boolean))];
}

/**
 * A renamed radio keeps its ticks. A new one joins every group, which is the safe side.
 * @param {string | undefined} before
 * @param {string | undefined} after
 */
export function radioChanged(before, after) {
  const [old, name] = [before?.trim() ?? "", after?.trim() ?? ""];
  const isGone = old !== "" && !radios().includes(old);
  const isNew =
    name !== "" && name !== old && state.device.transmitters.filter((row) => row.radio?.trim() === name).length === 1;
  const follow = (/** @type {string[]} */ names) =>
    names.flatMap((other) => (isGone && other === old ? (isNew ? [name] : []) : [other]));
  state.device.simultaneous &&= state.device.simultaneous.map((group) =>
    isNew && !isGone ? [...group, name] : follow(group),
  );
  for (const pair of state.device.pairs ?? []) pair.radios = follow(pair.radios);
  state.device.pairs = state.device.pairs?.filter(
    (/** @type {{ radios: string[] }} */ pair) => pair.radios.length === 2,
  );
  drawTogether();
}

/**
 * @param {string[][]} groups
 * @param {number} index
 */
function groupRow(groups, index) {
  const ticks = radios().map((radio) => {
    const box = make("input", { type: "checkbox", checked: groups[index].includes(radio) });
    box.onchange = () => {
      groups[index] = box.checked ? [...groups[index], radio] : groups[index].filter((other) => other !== radio);
      state.device.simultaneous = groups;
      edited();
    };
    return make("label", {}, box, radio);
  });
  return make("fieldset", { ariaLabel: `Group ${index + 1}` }, ...ticks);
}

function pairFields() {
  const names = radios();
  const inputs = declared.inputs.filter((input) => input.per === "pair");
  /** @type {any[]} */
  const pairs = state.device.pairs ?? [];
  const all = names.flatMap((first, index) => names.slice(index + 1).map((second) => [first, second]));
  return all.flatMap((two) => {
    const found = pairs.find((pair) => two.every((name) => pair.radios.includes(name)));
    const pair = found ?? { radios: two };
    return (found || names.length <= MOST_RADIOS_PAIRED ? inputs : []).map((input) => {
      const control = field(input, pair, `/pairs/${pairs.indexOf(pair)}`, () => {
        if (!pairs.includes(pair)) pairs.push(pair);
        state.device.pairs = pairs;
        control.dataset.pointer = `/pairs/${pairs.indexOf(pair)}/${input.name}`;
      });
      return make("label", {}, `${input.label}: ${two.join(" and ")}`, control);
    });
  });
}

export function drawTogether() {
  const given = state.device.simultaneous;
  const groups = given?.length ? given : [given ? [] : radios()];
  const onclick = () => {
    state.device.simultaneous = [...groups, []];
    drawTogether();
    edited();
    byId("add-group").focus();
  };
  const add = make("button", { type: "button", id: "add-group", className: "quiet", onclick }, "Add a group");
  const rows = groups.map((_, index) => groupRow(groups, index));
  const [pairs, hasTicks] = [pairFields(), radios().length > 1];
  const ofPairs = make(
    "details",
    {},
    make("summary", {}, "Pairs of radios"),
    make("div", { className: "grid" }, ...pairs),
  );
  const hint = make("p", { className: "hint" }, "If some rows transmit at the same time, give each its radio.");
  const content = hasTicks
    ? [make("div", { className: "bar" }, make("h3", {}, "Transmit together"), ...rows, add)]
    : [];
  const lacksRadio = state.device.transmitters.length > 1 && state.device.transmitters.some((row) => !row.radio);
  byId("together").replaceChildren(...content, ...(lacksRadio ? [hint] : []), ...(pairs.length ? [ofPairs] : []));
}
