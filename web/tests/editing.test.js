import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, renameSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { download, folder, openPage, paste, rfexpo, says } from "./support.js";

const ROOT = join(import.meta.dirname, "../..");
const HEADINGS = "Mode\tFrequency (MHz)\tPower (mW)\tGain (dBi)\tDistance (mm)\n";

/** The rules of a pack, with one transmitter open. */
async function openRules(t, pack, row) {
  const page = await openPage(t, "--rules", pack);
  page.setDefaultTimeout(90_000);
  await paste(page, { "text/plain": `${HEADINGS}${row.join("\t")}` });
  await says(page, "#status", "✓");
  await page.getByRole("link", { name: "Read or edit the rules" }).click();
  await page.locator(".editable").first().waitFor();
  return page;
}

async function answer(page, values, button = "Apply") {
  const dialog = page.locator("#asking");
  for (const [label, value] of Object.entries(values)) await dialog.getByLabel(label, { exact: true }).fill(value);
  if (button) await dialog.getByRole("button", { name: button }).click();
}

test("a limit is tightened, outlasts a reload, and is released for next year, and an exhibit under it is verified", async (t) => {
  const page = await openRules(t, "d04", ["Tag", 13.56, 0.8, 0, 5]);
  await page.locator('.editable[data-text="P <= 1"]').click();
  await answer(page, { "As the file has it": "P <= 5 cm" });
  await says(page, "#asking [role=alert]", "cm");
  await answer(page, { "As the file has it": "P <= 500 µW" });
  await says(page, "#draft-redline", "500 µW");
  await says(page, "#draft-device tr.changes", /exempt.*evaluation-required/);
  await says(page, "#draft-examples", "Examples that now fail");
  await says(page, "#draft-flips", "stricter");

  await page.reload();
  await says(page, "#draft-redline", "500 µW");
  await page.getByRole("button", { name: "Release…" }).click();
  const terms = { "New version": "2.0.0", "In effect from (today, if empty)": "2099-01-01", "Your name": "Lab" };
  await answer(page, { ...terms, "Reason for the change": "House margin" }, "Download the release");
  await says(page, "#asking [role=alert]", "its examples have");
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.getByRole("button", { name: "Accept the ticked values…" }).click();
  await answer(page, { "Your name": "Lab" }, "Accept");
  await says(page, "#draft-examples", "accepted from the changed rules");
  await page.getByRole("button", { name: "Release…" }).click();
  await answer(page, terms, "Download the release");
  await says(page, "#asking [role=alert]", "the reason for the release is missing");
  await answer(page, { "Reason for the change": "House margin" }, null);
  const release = await download(page, "Download the release");
  assert.match(release, /fcc-kdb447498-d04@2\.0\.0\.release\.txt$/);
  assert.match(readFileSync(release, "utf8"), /P <= 1 → P <= 500 µW/);
  mkdirSync(join(folder, "releases"));
  renameSync(release, join(folder, "releases", basename(release)));

  const second = await openPage(t, "--rules-dir", "releases", "--rules", "d04@2.0.0", "--released-only");
  await second.getByLabel("Examples").selectOption("VYY-DD1146H.yaml");
  await says(second, "#status", "d04@2.0.0");
  await second.locator("#exhibit-pack").selectOption("d04@2.0.0");
  await second.getByText("Options").click();
  await second.getByLabel("Add the record").check();
  execFileSync("python3", ["-m", "zipfile", "-e", await download(second, "Download the exhibit"), "filed"], {
    cwd: folder,
  });
  const files = ["exhibit.docx", "exhibit.record.json"].map((name) => join(folder, "filed", name));
  await page.getByRole("link", { name: "Audit a report" }).click();
  await page.locator("#record-files").setInputFiles(files);
  await says(page, "#verification", /^\s*Verified.*d04 2\.0\.0.*The exhibit is the recorded one/s);
});

test("an edit of a shared file names the other packs, and a review clears a warning", async (t) => {
  const page = await openRules(t, "d04", ["Router", 7000, 3000, 0, 200]);
  await page.getByRole("button", { name: "Record a review…" }).click();
  await page.locator("#asking select").selectOption("sar-based.d");
  await answer(page, { "Your name": "Lab", "The document that you checked it against": "KDB 447498 D04 v01" });
  await says(page, "#rules-text", /Checked by Lab on .* against KDB 447498 D04 v01/);
  await page.locator('.editable[data-text="1.0"]').first().click();
  await answer(page, { "As the file has it": "0.5" });
  await says(page, "#rules-text", "House rule");
  await page.locator("#draft-others summary", { hasText: "fcc-mpe" }).click();
  for (const button of ["Accept the ticked values of fcc-mpe…", "Accept the ticked values…"]) {
    await page.getByRole("button", { name: button }).click();
    await answer(page, { "Your name": "Lab" }, "Accept");
  }
  await says(page, "#draft-others", "fcc-mpe: all examples pass");
  await page.getByRole("button", { name: "Release…" }).click();
  await page.getByLabel("Release fcc-mpe with this edit too").check();
  await answer(page, { "Your name": "Lab", "Reason for the change": "House margin" }, null);
  execFileSync("python3", ["-m", "zipfile", "-e", await download(page, "Download the release"), "both"], {
    cwd: folder,
  });
  const router = "check --rules-dir both --frequency 7GHz --power 3W --gain 0dBi --distance 20cm --rules".split(" ");
  assert.deepEqual(
    ["d04", "mpe", "v06"].map((pack) => rfexpo(...router, pack).status),
    [1, 1, 0],
  );
});

test("a cap is added, acts on the portfolio, and is undone", async (t) => {
  const page = await openRules(t, "d04", ["Router", 2450, 600, 0, 300]);
  await page.getByRole("link", { name: "Portfolio" }).click();
  await page.getByRole("button", { name: "Try the example" }).click();
  await page.getByRole("link", { name: "Read or edit the rules" }).click();
  await page.getByRole("button", { name: "Add a cap…" }).click();
  await answer(page, { "At most": "20 mW", Citation: "House standard 4.2" });
  await says(page, "#rules-text", "House standard 4.2");
  await says(page, "#draft-device tr.changes", /exempt.*exceeds-limit/);
  await says(page, "#draft-portfolio tr.changes", "exceeds-limit");
  await page.getByRole("button", { name: "Undo the last change" }).click();
  await page.locator("#rules-text").getByText("House standard 4.2").waitFor({ state: "detached" });
});

test("a frequency row is added inside another", async (t) => {
  // 3 W at 20 cm is 0.597 mW/cm².
  const page = await openRules(t, "mpe", ["Router", 2450, 3000, 0, 200]);
  await page.locator('.editable[data-action="add-row"][data-text="0.3 <= f <= 1.34"]').first().click();
  await answer(page, { From: "2400 MHz", To: "2.5 GHz", "Limit or formula": "0.5" });
  await says(page, "#draft-redline", "2400");
  await says(page, "#draft-device tr.changes", /compliant.*exceeds-limit/);
});

test("the text is edited, and a load error is shown in its place", async (t) => {
  const page = await openRules(t, "d04", ["Tag", 13.56, 0.8, 0, 5]);
  await page.getByRole("button", { name: "Edit the files' text" }).click();
  const editor = page.locator("#source-text");
  const text = await editor.inputValue();
  await editor.fill(text.replace("test: P <= 1\n", "test: Q <= 1\n"));
  const line = text.split("\n").indexOf("    test: P <= 1") + 1;
  await says(page, "#source-errors", new RegExp(`unknown name .Q.*line ${line}`));
  assert.ok(await page.locator("#draft-release").isDisabled());
  await editor.fill(text.replace("test: P <= 1\n", "test: P <= 0.5\n"));
  await says(page, "#draft-device tr.changes", "evaluation-required");
});

test("the portfolio lists first what loses its exemption, from tables and exhibits", async (t) => {
  const page = await openPage(t);
  rfexpo("report", join(ROOT, "examples/earbud.yaml"), "--rules", "v06", "-o", "old.docx");
  const table = `${HEADINGS}Safe\t2480\t2\t0\t5\nNear\t2480\t3\t0\t5\n<b>Far</b>\t2480\t9\t0\t5`;
  await page.getByRole("link", { name: "Portfolio" }).click();
  await page.locator("#portfolio-files").setInputFiles([
    { name: "list.tsv", mimeType: "text/plain", buffer: Buffer.from(table) },
    { name: "old.docx", mimeType: "application/zip", buffer: readFileSync(join(folder, "old.docx")) },
  ]);
  // The threshold of D04 is 2.72 mW, and the earbud has 6.31 mW.
  await says(page, "#portfolio", "No longer passes: 3.");
  const names = await page.locator("#portfolio tbody th").evaluateAll((all) => all.map((it) => it.firstChild.data));
  assert.deepEqual(names, ["<b>Far</b>", "Earbud", "Near", "Safe"]);
  assert.match(await download(page, "Download the list"), /portfolio-v06-d04\.xlsx$/);
});

test("an exhibit takes the lab's template and route", async (t) => {
  const page = await openPage(t);
  await page.getByLabel("Examples").selectOption("VYY-DD1146H.yaml");
  await says(page, "#status", "exempt");
  await page.locator("#exhibit-pack").selectOption("d04");
  await page.getByText("Options").click();
  await page.locator("#exhibit-rule").selectOption("sar-based");
  await page.locator("#exhibit-template").setInputFiles(join(ROOT, "templates/lab.docx"));
  await says(page, "#template-kept", "lab.docx");
  const exhibit = await download(page, "Download the exhibit");
  const { findings } = JSON.parse(rfexpo("audit", exhibit, "--format", "json").stdout);
  assert.ok(findings.some((finding) => finding.claimed.startsWith("23.17")));
  execFileSync("python3", ["-m", "zipfile", "-e", exhibit, "filled"], { cwd: folder });
  assert.match(readFileSync(join(folder, "filled/word/document.xml"), "utf8"), /RF Exposure Report/);
});

test("a pack with none of the usual names has its own columns, results and rules", async (t) => {
  const page = await openPage(t, "--rules-dir", join(ROOT, "tests/data/lemuria"), "--rules", "lemuria");
  for (const [label, text] of Object.entries({ Pitch: "9 GHz", Drive: "25 mW", Standoff: "4 cm" })) {
    await page.getByLabel(`${label}, row 1`).fill(text);
  }
  await says(page, "#status", "evaluation-required");
  await says(page, "#power-0-0", "16.000 mW");
  await says(page, "#distance-0-0", "50.000 mm");
  await page.getByRole("link", { name: "Read or edit the rules" }).click();
  await says(page, "#rules-text", "Lemurian code 3");
});

test("a table is pasted, previewed as a grid and a plot, and then decides", async (t) => {
  const page = await openPage(t, "--rules", "rss102");
  page.setDefaultTimeout(90_000);
  await paste(page, { "text/plain": `${HEADINGS}${["Tag", 2000, 5, 0, 5].join("\t")}` });
  await says(page, "#status", "valuation");
  await page.getByRole("link", { name: "Read or edit the rules" }).click();
  await page.getByText("Paste the table…").click();
  await answer(page, { "The table": "MHz\t5 mm\t10 mm\n1000\t20\t30\n3000\t4" }, null);
  await says(page, "#asking [role=alert]", "row 3000, column 10");
  await answer(page, { "The table": "MHz\t5 mm\t10 mm\n1000\t20\t30\n3000\t4\t10" }, null);
  await says(page, "#asking .preview table", /3000\s*4\s*10/);
  await page.locator("#asking .preview svg").waitFor();
  await answer(page, {});
  await says(page, "#draft-device tr.changes", /evaluation-required.*exempt/);
});
