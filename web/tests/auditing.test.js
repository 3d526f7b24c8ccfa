import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { download, openPage, says } from "./support.js";

const REPORT = readFileSync(join(import.meta.dirname, "../../examples/report.pdf"));

function drop(page, name, bytes) {
  return page.evaluate(
    ([name, bytes]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      document.dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
    },
    [name, [...bytes]],
  );
}

test("a dropped report is marked on its own page, and its device can be assessed", async (t) => {
  const page = await openPage(t);
  await drop(page, "cut.pdf", REPORT.subarray(0, 300));
  await says(page, "#review [role=alert]", "cut.pdf");
  await drop(page, "report.pdf", REPORT);
  await says(page, ".review header", "2 wrong");
  assert.equal(await page.locator(".review svg a.wrong").count(), 2);
  await page.locator(".review svg a.right rect").first().click();
  await says(page, ".review details.right[open]", "100 mW");
  assert.match(readFileSync(await download(page, "Download the review"), "utf8"), /a factor of ten too small/);
  await page.getByRole("button", { name: "Assess its device" }).click();
  await says(page, "#status", "d04: ✓ exempt");
  await says(page, "#device-name", "GW-100");
});
