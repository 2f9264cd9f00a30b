// Tables of fields: add, copy, move and delete rows, and take a paste from a spreadsheet.
import { announceEdit, showWhatApplies } from "./forms.js";

const YES = ["yes", "y", "true", "1", "x", "on"];
const NO = ["no", "n", "false", "0", "", "-", "off"];
const ALSO_CALLED = new Map([["dead", "permanent"], ["live", "imposed"]]);

const controlsOf = (row) => [...row.querySelectorAll("input:not([type=hidden]), select")];
const say = (table, message) => (table.querySelector("[data-table-message]").textContent = message);
const plain = (text) => text.toLowerCase().replace(/[\s_-]+/g, " ").trim();

function addRow(table, after) {
  const body = table.querySelector("tbody");
  const maker = document.createElement("template");
  const key = `new${Math.random().toString(36).slice(2, 12)}`;
  maker.innerHTML = table.querySelector("template").innerHTML.replaceAll(`.__key__.`, `.${key}.`);
  const row = maker.content.querySelector("tr");
  row.querySelector("[type=hidden]").value = key;
  after ? after.after(row) : body.append(row);
  return row;
}

function hasRoom(table, rows) {
  const fits = rows <= Number(table.dataset.most);
  say(table, fits ? "" : `That would make ${rows} rows, and there can be at most ${table.dataset.most}.`);
  return fits;
}

document.addEventListener("click", ({ target }) => {
  const action = target.dataset?.row;
  if (!action) return;
  const [form, table, row] = ["form", "[data-table]", "tr"].map((selector) => target.closest(selector));
  if (action === "up") {
    row.previousElementSibling?.before(row);
    target.focus();
  } else if (action === "delete") {
    const next = row.nextElementSibling ?? row.previousElementSibling;
    row.remove();
    (next ? controlsOf(next)[0] : table.querySelector("[data-row=add]")).focus();
  } else if (hasRoom(table, table.querySelector("tbody").rows.length + 1)) {
    const controls = controlsOf(addRow(table, row));
    if (row) controlsOf(row).forEach(({ value, checked }, i) => Object.assign(controls[i], { value, checked }));
    controls[0].focus();
  }
  if (table) announceEdit(form);
});

// Spreadsheets part cells with tabs, and quote a cell that holds a tab, a line break or a quote.
function readCells(text) {
  const rows = [[]];
  for (const [, quoted, bare, end] of text.matchAll(/(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n?|\n|$)/g)) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? bare).replace(/\s*[\r\n]\s*/g, " ").trim());
    if (end !== "\t") rows.push([]);
  }
  return rows.filter((cells) => cells.some(Boolean));
}

// A row of headings says where each column goes. Gives null for a row of values.
function columnsNamed(table, cells) {
  const heads = [...table.querySelectorAll("th")].map((head) => head.dataset);
  const parts = cells.map((cell) => cell.match(/^(.*?)(?:\s*[([,]\s*(.*?)[)\]]?)?$/));
  const columns = parts.map(([, name]) => {
    const named = heads.findIndex(({ label, key }) => [label, key].map(plain).includes(plain(name)));
    const signed = heads.filter(({ symbol }) => symbol && symbol === name.replace(/(\*|_?Ed)$/, ""));
    return named < 0 && signed.length === 1 ? heads.indexOf(signed[0]) : named;
  });
  if (columns.filter((column) => column >= 0).length < Math.min(2, cells.length)) return null;
  columns.forEach((column, i) => {
    if (column < 0) throw new Error(`the heading “${cells[i]}” is not one of this table's`);
    if (columns.indexOf(column) < i) throw new Error(`the heading “${cells[i]}” is there twice`);
    const [given, wanted] = [parts[i][2], heads[column].unit].map((unit) => unit?.replace(/[\s·.-]/g, "").toLowerCase());
    if (given && given !== wanted) throw new Error(`“${cells[i]}” is not in ${heads[column].unit || "this table's unit"}`);
  });
  return columns;
}

function fill(control, text) {
  if (control.type === "checkbox") {
    control.checked = YES.includes(plain(text));
  } else if (control.matches("select")) {
    const options = [...control.options];
    const names = (option) => [option.value, option.text, ...option.text.split(", ").slice(-1)].map(plain);
    const alike = options.filter((option) => names(option).includes(ALSO_CALLED.get(plain(text)) ?? plain(text)));
    // An unknown choice is kept as it was pasted, for the server to question at its field.
    const option = options.find(({ value }) => value === text) ?? (alike.length === 1 ? alike[0] : new Option(text, text));
    if (!option.parentNode) control.add(option);
    option.selected = true;
  } else {
    control.value = text;
  }
}

function paste(table, start, rows) {
  let row = start.closest("tr");
  const controls = controlsOf(row);
  const named = columnsNamed(table, rows[0]);
  const values = named ? rows.slice(1) : rows;
  const inView = [...controls.keys()].filter((i) => i >= controls.indexOf(start) && !controls[i].parentNode.hidden);
  const columnOf = (i) => (named ?? inView)[i];
  for (const cells of values) {
    cells.forEach((text, i) => {
      const control = controls[columnOf(i)];
      if (!control && text) throw new Error(`there is no column for “${text}”`);
      if (control?.type === "checkbox" && ![...YES, ...NO].map(plain).includes(plain(text))) {
        throw new Error(`“${text}” is not yes or no, for ${control.ariaLabel}`);
      }
    });
  }
  if (!hasRoom(table, row.sectionRowIndex + values.length)) return;
  for (const cells of values) {
    row ??= addRow(table);
    const targets = controlsOf(row);
    cells.forEach((text, i) => targets[columnOf(i)] && fill(targets[columnOf(i)], text));
    row = row.nextElementSibling;
  }
  announceEdit(start.form);
}

document.addEventListener("paste", (event) => {
  const start = document.activeElement;
  const table = start?.matches("input, select") && start.closest("[data-table]");
  const rows = table ? readCells(event.clipboardData.getData("text/plain")) : [];
  if (rows.flat().length < 2) return;
  event.preventDefault();
  try {
    paste(table, start, rows);
  } catch (error) {
    say(table, `Nothing was pasted: ${error.message}.`);
  }
});

// A table that needs rows offers one to type or paste into. The server ignores one that is left untouched.
function prepare() {
  for (const table of document.querySelectorAll("[data-needs-rows]")) {
    table.removeAttribute("data-needs-rows");
    if (!table.querySelector("tbody tr")) addRow(table);
    showWhatApplies(table.closest("form"));
  }
}
document.addEventListener("htmx:load", prepare);
prepare();
