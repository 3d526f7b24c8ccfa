// The exhibit and the device file.

import { messageOf, Refusal, send } from "./api.js";
import { byId, make, selectById } from "./dom.js";
import { showMistakes } from "./field.js";
import { state, toSend } from "./state.js";

/**
 * @param {string} route
 * @param {string} ending
 */
async function download(route, ending) {
  const { device, rows } = toSend();
  const pack = selectById("exhibit-pack").value;
  const button = byId(route);
  if (button.ariaBusy === "true") return;
  button.ariaBusy = "true";
  try {
    const response = await send(route, { device, packs: [pack, ...state.packs], format: ending });
    const href = URL.createObjectURL(await response.blob());
    const name = state.device.device?.model ?? state.device.device?.name ?? "device";
    make("a", { href, download: `${name}-${pack}.${ending}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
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

byId("exhibit").onclick = () => download("exhibit", selectById("exhibit-format").value);
byId("device-file").onclick = () => download("device-file", "yaml");
