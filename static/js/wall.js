// The wall page: keep the sheet's verdicts from outliving the inputs that they were made from.
import { showWhatApplies } from "./forms.js";

const [form, preview, strip, paper] = ["wall-form", "preview", "strip", "paper"].map((id) => document.getElementById(id));
const touched = new Set();
const editsWhenSent = new WeakMap();
let edits = 0;
let saveTried = false;

const isOurs = (element) => element === form || element === strip;

form.addEventListener("input", ({ target }) => touched.add(target.id));
form.addEventListener("edited", () => {
  edits += 1;
  preview.classList.add("updating");
});

// The old sheet stays, greyed, so that the reader keeps their place; its verdicts do not.
function markStale() {
  paper.inert = true;
  for (const verdict of paper.querySelectorAll(".verdict")) {
    verdict.className = "verdict";
    verdict.textContent = "Stale";
  }
  paper.querySelectorAll(".ratio, .conclusion").forEach((part) => part.remove());
  const badge = strip.querySelector(".faults .badge");
  if (badge && paper.querySelector(".sheet")) badge.textContent = "Stale";
}

function showFaultsAtFields() {
  const faults = new Map([...strip.querySelectorAll("[data-field]")].map(({ dataset }) => [dataset.field, dataset.message]));
  for (const control of form.querySelectorAll("[aria-describedby]")) {
    // A new wall's form does not start out red.
    const due = saveTried || control.value || touched.has(control.id);
    const message = (due && faults.get(control.id)) || "";
    document.getElementById(`${control.id}-error`).textContent = message;
    control.ariaInvalid = message ? "true" : null;
  }
  showWhatApplies(form);
}

document.addEventListener("htmx:beforeSend", ({ detail: { xhr, requestConfig } }) => {
  if (isOurs(requestConfig.elt)) editsWhenSent.set(xhr, edits);
});

document.addEventListener("htmx:afterRequest", ({ detail: { xhr, successful, requestConfig } }) => {
  if (!editsWhenSent.has(xhr) || !successful || xhr.getResponseHeader("HX-Redirect")) return;
  const saving = requestConfig.elt === form;
  const current = editsWhenSent.get(xhr) === edits;
  saveTried ||= saving;
  preview.classList.toggle("updating", !current);
  // A slow save may have painted over a newer preview.
  if (saving && !current) form.dispatchEvent(new Event("edited", { bubbles: true }));
  if (strip.querySelector(".faults")) markStale();
  else paper.inert = false;
  showFaultsAtFields();
  if (!saving) return;
  if (document.getElementById("save-error").textContent) form.querySelector("[aria-invalid]")?.focus();
  else if (current) form.removeAttribute("data-unsaved");
});

for (const name of ["htmx:sendError", "htmx:timeout", "htmx:responseError"]) {
  document.addEventListener(name, ({ detail: { xhr } }) => {
    if (!editsWhenSent.has(xhr)) return;
    strip.innerHTML = '<p><span class="badge stale">Stale</span> The sheet could not be brought up to date.</p>';
    markStale();
  });
}

strip.addEventListener("click", (event) => {
  const id = event.target.dataset.field;
  if (!id) return;
  event.preventDefault();
  touched.add(id);
  showFaultsAtFields();
  document.getElementById(id)?.focus();
});

// The project's site or storeys may have been changed in another tab.
document.addEventListener("visibilitychange", () => {
  if (document.hidden) return;
  for (const part of [strip, document.getElementById("saved-result")]) part.dispatchEvent(new Event("refresh"));
});

addEventListener("keydown", (event) => {
  if ((event.ctrlKey || event.metaKey) && event.key === "s" && form.querySelector(".save-bar .primary")) {
    event.preventDefault();
    form.requestSubmit();
  }
});

showFaultsAtFields();
