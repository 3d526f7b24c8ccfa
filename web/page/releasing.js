// Downloads a draft as a release.

import { ask, send } from "./api.js";
import { askFor } from "./asking.js";
import { save } from "./dom.js";
import { draft } from "./draft.js";

const ALSO = "also:";

/** @param {string} version The version to offer. */
export async function askForRelease(version) {
  /** @type {{ others: string[] }} */
  const { others } = await ask("draft-others", { draft: draft() });
  const fields = [
    { name: "version", label: "New version", value: version },
    { name: "from", label: "In effect from (today, if empty)", example: "2028-01-31" },
    { name: "by", label: "Your name" },
    { name: "reason", label: "Reason for the change" },
    ...others.map((id) => ({ name: ALSO + id, label: `Release ${id} with this edit too`, isTick: true })),
    { name: "record", label: "Add a change record to sign, as a Word file", isTick: true },
  ];
  const hint =
    "Save the release in the folder of your team's releases. It changes no other file, pack or version. " +
    "If you tick a box, you get a zip file to unpack there.";
  askFor({ title: "Release this draft", hint, button: "Download the release", fields }, async (values) => {
    const { version, from, by, reason, record } = values;
    const also = others.filter((id) => values[ALSO + id]);
    const release = { version, from, by, reason };
    const response = await send("draft-release", { draft: draft(), release, also, record: Boolean(record) });
    const name = response.headers.get("content-disposition")?.match(/filename="(.*)"/)?.[1];
    save(await response.blob(), name ?? "release.txt");
  });
}
