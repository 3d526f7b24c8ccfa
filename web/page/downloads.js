// The exhibit and the device file.

import { messageOf, Refusal, send } from "./api.js";
import { byId, inputById, save, selectById } from "./dom.js";
import { showMistakes } from "./field.js";
import { sourceOf } from "./importing.js";
import { kept, state, toSend } from "./state.js";

/** In the list of packs for the exhibit, this stands for all that are ticked. */
export const ALL_PACKS = "*";
const stored = kept("rfexpo-template");
/** @type {{ name: string, base64: string } | null} */
let template = stored.read();

function showTemplate() {
  byId("template-kept").hidden = !template;
  byId("template-kept").firstElementChild?.replaceChildren(`Word exhibits go into ${template?.name}.`);
}

/**
 * @param {string} route
 * @param {string} ending
 */
async function download(route, ending) {
  const { device, rows } = toSend();
  const pack = selectById("exhibit-pack").value;
  const packs = pack === ALL_PACKS ? state.packs : [pack, ...state.packs];
  const count = pack === ALL_PACKS && route === "exhibit" ? packs.length : 1;
  const record = route === "exhibit" && inputById("exhibit-record").checked;
  const button = byId(route);
  if (button.ariaBusy === "true") return;
  button.ariaBusy = "true";
  try {
    const response = await send(route, {
      device,
      packs,
      format: ending,
      exhibit_packs: count,
      rules: [selectById("exhibit-rule").value].filter(Boolean),
      full: inputById("exhibit-full").checked,
      record,
      template: ending === "docx" ? template : null,
    });
    const name = state.device.device?.model ?? state.device.device?.name ?? "device";
    save(await response.blob(), `${name}-${packs.slice(0, count).join("-")}.${record ? "zip" : ending}`);
    const warnings = response.headers.get("x-warnings");
    if (warnings) byId("status").replaceChildren(`Downloaded. ${warnings}`);
  } catch (error) {
    const problems = error instanceof Refusal ? error.problems : [];
    showMistakes(problems, rows);
    const why = rows.length
      ? problems.map((problem) => `${problem.cause}; ${problem.mend}`)[0]
      : "there is no transmitter yet";
    byId("status").replaceChildren(`Not downloaded: ${why ?? messageOf(error)}`);
  } finally {
    button.ariaBusy = "false";
  }
}

/** @param {File | undefined} file */
async function chooseTemplate(file) {
  try {
    template = file ? await sourceOf(file) : null;
    stored.write(template);
  } catch (error) {
    byId("status").replaceChildren(messageOf(error));
  }
  inputById("exhibit-template").value = "";
  showTemplate();
}

byId("exhibit").onclick = () => download("exhibit", selectById("exhibit-format").value);
byId("device-file").onclick = () => download("device-file", "yaml");
byId("exhibit-template").onchange = () => chooseTemplate(inputById("exhibit-template").files?.[0]);
byId("forget-template").onclick = () => chooseTemplate(undefined);
showTemplate();
