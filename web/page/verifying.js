// Verifies the record of an exhibit.

import { ask, messageOf } from "./api.js";
import { byId, inputById, make } from "./dom.js";
import { sourceOf } from "./importing.js";

const picker = inputById("record-files");

/** @param {File[]} chosen */
async function verify(chosen) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("verification"));
  const show = (/** @type {string} */ title, /** @type {string} */ text) => {
    byId("verification-title").replaceChildren(title);
    byId("verification-text").replaceChildren(make("pre", {}, text));
    dialog.showModal();
  };
  try {
    const { verified, text } = await ask("verify", { files: await Promise.all(chosen.map(sourceOf)) });
    show(verified ? "Verified" : "Not verified", text);
  } catch (error) {
    show("Not verified", messageOf(error));
  }
}

byId("open-record").onclick = () => picker.click();
picker.onchange = async () => {
  if (picker.files?.length) await verify([...picker.files]);
  picker.value = "";
};
