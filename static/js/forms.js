// Forms made from a method's inputs: hide what does not apply, and fill in presets.
// Any change raises "edited" on the form.

export function announceEdit(form) {
  showWhatApplies(form);
  form.dispatchEvent(new Event("edited", { bubbles: true }));
}

function valueOf(control) {
  // As Python writes them, since the conditions come from there.
  if (control.type === "checkbox") return control.checked ? "True" : "False";
  return control.value;
}

// A column that does not apply stays in view while any of its cells holds a value, since that is not ignored.
function showColumn(head, applies) {
  const table = head.closest("[data-table]");
  const fresh = table.querySelector("template").content.querySelector("tr").cells[head.cellIndex];
  const cells = [...table.querySelector("tbody").rows].map((row) => row.cells[head.cellIndex]);
  const inUse = (cell) => cell.firstElementChild.value !== fresh.firstElementChild.value || cell.contains(document.activeElement);
  const hidden = !applies && !cells.some(inUse);
  for (const cell of [head, fresh, ...cells]) cell.hidden = hidden;
}

export function showWhatApplies(form) {
  for (const part of form.querySelectorAll("[data-when]")) {
    const applies = Object.entries(JSON.parse(part.dataset.when)).every(([name, values]) =>
      values.includes(valueOf(form.elements[name])),
    );
    // A field in error stays in view while it is being put right.
    const needed = part.querySelector("[aria-invalid]") || part.contains(document.activeElement);
    if (part.matches("th")) showColumn(part, applies);
    else part.hidden = !applies && !needed;
  }
  for (const section of form.querySelectorAll(".section:not([data-when]):has(> .field)")) {
    section.hidden = !section.querySelector(".field:not([hidden])");
  }
}

function applyPreset(form, preset, prefix = "") {
  for (const [name, value] of Object.entries(JSON.parse(preset ?? "{}"))) {
    const control = form.elements[prefix + name];
    if (control.type === "checkbox") control.checked = Boolean(value);
    else control.value = value ?? "";
  }
}

document.addEventListener("click", ({ target }) => {
  if (!target.matches("button[data-preset]")) return;
  applyPreset(target.form, target.dataset.preset);
  announceEdit(target.form);
});

document.addEventListener("input", ({ target }) => {
  if (!target.form?.matches("[data-inputs]")) return;
  const prefix = target.name.slice(0, target.name.lastIndexOf(".") + 1);
  applyPreset(target.form, target.selectedOptions?.[0]?.dataset.preset, prefix);
  announceEdit(target.form);
});

const prepare = () => document.querySelectorAll("[data-inputs]").forEach(showWhatApplies);
document.addEventListener("htmx:load", prepare);
prepare();
