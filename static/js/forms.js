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

export function showWhatApplies(form) {
  for (const part of form.querySelectorAll("[data-when]")) {
    const applies = Object.entries(JSON.parse(part.dataset.when)).every(([name, values]) =>
      values.includes(valueOf(form.elements[name])),
    );
    // A field in error stays in view while it is being put right.
    const needed = part.querySelector("[aria-invalid]") || part.contains(document.activeElement);
    part.hidden = !applies && !needed;
  }
}

function applyPreset(select) {
  const preset = JSON.parse(select.selectedOptions[0]?.dataset.preset ?? "{}");
  const prefix = select.name.slice(0, select.name.lastIndexOf(".") + 1);
  for (const [name, value] of Object.entries(preset)) {
    select.form.elements[prefix + name].value = value ?? "";
  }
}

document.addEventListener("input", ({ target }) => {
  if (!target.form?.matches("[data-inputs]")) return;
  if (target.matches("select")) applyPreset(target);
  announceEdit(target.form);
});

const prepare = () => document.querySelectorAll("[data-inputs]").forEach(showWhatApplies);
document.addEventListener("htmx:load", prepare);
prepare();
