import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { download, openPage, paste, rfexpo, says } from "./support.js";

const TESTS = join(import.meta.dirname, "../../tests");
// 2.72 mW is 4.34 dBm, so under D04 the power is exempt and the ceiling is not.
const CEILING = "Mode\tFrequency (MHz)\tPower (dBm)\tCeiling (dBm)\tGain (dBi)\tDistance (mm)\nBLE\t2480\t3\t8\t0\t5\n";

test("a doubt is a question that survives a reload and a download, until it is answered", async (t) => {
  const page = await openPage(t);
  await paste(page, { "text/plain": CEILING });
  await says(page, "#status", /v06: ✓ exempt.*d04: ✕ incomplete/);
  await page.reload();
  await says(page, ".question legend", "What is `Ceiling (dBm)`?");
  const saved = rfexpo("check", await download(page, "Download the device file"), "--format", "json");
  assert.equal(JSON.parse(saved.stdout).verdict, "incomplete");

  await page.getByRole("button", { name: /^power in dBm/ }).click();
  await says(page, "#status", "d04: ✕ evaluation-required");
  assert.equal(await page.getByLabel("Power, row 1").inputValue(), "8 dBm");
  await says(page, "#notes", "Answered: power in dBm");
  await page.getByRole("button", { name: "Undo" }).click();
  await page.getByRole("button", { name: /^not relevant/ }).click();
  await says(page, "#status", "d04: ✓ exempt");
  assert.equal(await page.locator(".question").count(), 0);
});

test("an answer that changes no value settles its question too", async (t) => {
  const page = await openPage(t, "--rules", "mpe");
  await paste(page, { "text/plain": "Mode\tFrequency (MHz)\tEIRP (dBm)\tDistance (cm)\nLTE B2/12\t1850\t35\t20" });
  await says(page, "#status", "incomplete");
  await page.getByRole("button", { name: /^no/ }).click();
  await says(page, "#status", "✓ compliant");
});

test("a column for a parameter reaches the result", async (t) => {
  const page = await openPage(t, "--rules", "mpe");
  await paste(page, {
    "text/plain": readFileSync(join(TESTS, "data/readings/reflection-column.csv"), "utf8").replaceAll(",", "\t"),
  });
  await says(page, "#status", "exceeds-limit");
});

test("a workbook that expands past the limits is refused, and the server goes on", async (t) => {
  const page = await openPage(t);
  await page.locator("#file").setInputFiles(join(TESTS, "data/readings/repeated-cells.ods"));
  await says(page, "#import", "the workbook has more than");
  await paste(page, { "text/plain": CEILING });
  await says(page, "#status", "v06: ✓ exempt");
});

for (const text of readFileSync(join(TESTS, "readings/filed-tables.txt"), "utf8").split("\n=== ").slice(1)) {
  const [title, flags, verdict] = text.split(" | ");
  const [, pack, , distance] = flags.split(" ");
  test(`the table of ${title}`, async (t) => {
    const page = await openPage(t, "--rules", pack);
    await paste(page, { "text/plain": text.slice(text.indexOf("\n") + 1) });
    await says(page, "#import", "Columns");
    if (distance) await page.getByLabel("Distance, every row", { exact: true }).fill(distance);
    await says(page, "#status", verdict);
  });
}
