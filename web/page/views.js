// Switches between the views, and fills those of the rules.

import { ask, latestOnly, messageOf } from "./api.js";
import { byId, fromServer, make, selectById } from "./dom.js";

const VIEWS = ["assess", "audit", "rules", "differences"];
const nextSignal = latestOnly();

/**
 * @param {string} id
 * @param {string} route
 * @param {string[]} selects
 */
async function fill(id, route, selects) {
  const signal = nextSignal();
  byId(id).replaceChildren(make("p", { role: "status" }, "Working it out…"));
  const packs = selects.map((select) => selectById(select).value);
  const content = await ask(route, { packs }, signal).then(
    (answer) => fromServer(answer.html),
    (error) => make("pre", {}, messageOf(error)),
  );
  if (!signal.aborted) byId(id).replaceChildren(content);
}

export function showView() {
  const view = VIEWS.find((name) => location.hash === `#${name}`) ?? VIEWS[0];
  for (const name of VIEWS) {
    byId(`${name}-view`).hidden = name !== view;
    document.querySelector(`nav [href="#${name}"]`)?.setAttribute("aria-current", name === view ? "page" : "false");
  }
  if (view === "rules") fill("rules-text", "rules", ["rules-pack"]);
  if (view === "differences") fill("differences-text", "diff", ["old-pack", "new-pack"]);
}

window.onhashchange = showView;
for (const id of ["rules-pack", "old-pack", "new-pack"]) byId(id).onchange = showView;
