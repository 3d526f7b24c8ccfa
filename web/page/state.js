// What the user has entered. It is kept in this browser, and nowhere else.

/**
 * @typedef {Record<string, string>} Values
 * @typedef {Record<string, any> & { transmitters: Values[], simultaneous?: string[][] | null }} Device
 * @typedef {object} Input
 * @property {string} name
 * @property {string} label
 * @property {string} [help]
 * @property {string} [per]
 * @property {string[]} [units]
 * @property {string[]} [choices]
 * @property {string | null} [default]
 * @property {string | null} [example]
 * @property {boolean} [needed]
 * @typedef {{ name: string, label: string, id: string, title: string }} Pack
 */

const KEY = "rfexpo";

/** @returns {Device} */
export function emptyDevice() {
  return { transmitters: [{}] };
}

/**
 * One item of the browser's storage.
 * @param {string} key
 */
export function kept(key) {
  return {
    read() {
      try {
        return JSON.parse(localStorage.getItem(key) ?? "null");
      } catch {
        return null;
      }
    },
    /** @param {unknown} value */
    write(value) {
      try {
        localStorage.setItem(key, JSON.stringify(value));
      } catch {
        // With no storage the page still works, but a reload would lose the input.
        window.onbeforeunload = (event) => event.preventDefault();
      }
    },
  };
}

function restore() {
  const saved = kept(KEY).read();
  return Array.isArray(saved?.device?.transmitters) ? saved : {};
}

/** @type {{ device: Device, packs: string[], columns: string[], isExample?: boolean }} */
export const state = { device: emptyDevice(), packs: [], columns: [], ...restore() };

/** What the packs declare. */
export const declared = {
  packs: /** @type {Pack[]} */ ([]),
  inputs: /** @type {Input[]} */ ([]),
  about: /** @type {Input[]} */ ([]),
  /** By id, the title of each rule that can pass a device. */
  rules: /** @type {Record<string, string>} */ ({}),
};

/** `edit` follows every change, and `redraw` one that alters the fields. `read` carries the promise of a file. */
export const events = new EventTarget();

export function edited() {
  kept(KEY).write(state);
  events.dispatchEvent(new Event("edit"));
}

export function reshaped() {
  events.dispatchEvent(new Event("redraw"));
  edited();
}

/**
 * A value that the user types holds under every reading of the table that the row came from.
 * @param {Record<string, any>} row
 * @param {string} name
 */
export function forgetOtherReadings(row, name) {
  for (const change of row.if_read_as ?? []) {
    delete change.set?.[name];
    if (change.unset) change.unset = change.unset.filter((/** @type {string} */ other) => other !== name);
    if (name === "radio") delete change.radio;
  }
}

/** The device without its blank rows, and the place on the page of each row that is left. */
export function toSend() {
  const all = state.device.transmitters;
  const rows = [...all.keys()].filter((row) => Object.keys(all[row]).length > 0);
  return { rows, device: { ...state.device, transmitters: rows.map((row) => all[row]) } };
}
