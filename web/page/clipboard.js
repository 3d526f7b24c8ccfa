// The cells of a table that was copied.

const MOST_SPAN = 200;

/**
 * Word and Excel put a table on the clipboard as HTML too, which keeps merged cells and wrapped headings whole.
 * @param {DataTransfer} clipboard
 * @returns {string[][]}
 */
export function copiedCells(clipboard) {
  const table = new DOMParser().parseFromString(clipboard.getData("text/html"), "text/html").querySelector("table");
  if (!table) {
    const lines = clipboard
      .getData("text/plain")
      .replace(/[\r\n]+$/, "")
      .split(/\r?\n/);
    return lines.map((line) => line.split("\t"));
  }
  for (const block of table.querySelectorAll("br, p, div")) block.after(" ");
  for (const raised of table.querySelectorAll("sup")) raised.before("^");
  /** @type {string[][]} */
  const cells = [...table.rows].map(() => []);
  for (const [top, row] of [...table.rows].entries()) {
    let left = 0;
    for (const cell of row.cells) {
      while (cells[top][left] !== undefined) left += 1;
      const text = (cell.textContent ?? "").replace(/\s+/g, " ").trim();
      for (const line of cells.slice(top, top + Math.max(cell.rowSpan, 1))) {
        for (let across = 0; across < Math.min(cell.colSpan, MOST_SPAN); across += 1) line[left + across] = text;
      }
    }
  }
  return cells.map((line) => Array.from(line, (text) => text ?? ""));
}

/**
 * The copied table as a file's text.
 * @param {DataTransfer} clipboard
 */
export function copiedText(clipboard) {
  if (!/<table/i.test(clipboard.getData("text/html"))) return clipboard.getData("text/plain");
  const quoted = (/** @type {string} */ text) => `"${text.replaceAll('"', '""')}"`;
  return copiedCells(clipboard)
    .map((line) => line.map(quoted).join("\t"))
    .join("\n");
}
