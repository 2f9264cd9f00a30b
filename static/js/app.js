// What every page needs: requests that htmx sends, and a guard on unsaved work.
import "./forms.js";
import "./tables.js";

const trouble = document.getElementById("trouble");

// Forms are shown once every script has arrived and run.
let scriptMissing = !window.htmx;
document.addEventListener("error", ({ target }) => (scriptMissing ||= target.matches("script")), true);
document.addEventListener("DOMContentLoaded", () => document.documentElement.toggleAttribute("data-loading", scriptMissing));

// Replacing a list between the press and the release would lose the click. It asks again shortly.
document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (detail.requestConfig.elt.matches("[hx-trigger^=every]:active")) detail.shouldSwap = false;
});

// From the cookie, since signing in again in another tab replaces the token that the page was given.
const csrfToken = () => document.cookie.match(/(?:^|; )wallcalc_csrf=([^;]+)/)?.[1];

document.addEventListener("htmx:configRequest", ({ detail }) => {
  const token = csrfToken();
  if (token && detail.verb !== "get") {
    detail.headers["X-CSRFToken"] = token;
    delete detail.parameters.csrfmiddlewaretoken;
  }
});

function report(message) {
  trouble.textContent = `${message} What you have typed is still on this page.`;
  trouble.hidden = false;
}

const CAUSES = {
  401: "You are signed out. Sign in again in another tab, then carry on here.",
  403: "Your roles do not allow this.",
  404: "This has been deleted, or you can no longer see it.",
};
document.addEventListener("htmx:responseError", ({ detail: { xhr } }) =>
  report(CAUSES[xhr.status === 403 && !csrfToken() ? 401 : xhr.status] ?? `The server could not do that (error ${xhr.status}). Its console gives the cause.`),
);
for (const name of ["htmx:sendError", "htmx:timeout"]) {
  document.addEventListener(name, () => report("Wallcalc is not answering. Check that it is running, then try again."));
}

// Forms of inputs say when they are edited. In any other form, only writing is worth a question.
const WRITING = "form:not([data-inputs], [data-sent]) textarea";

function letGo(element) {
  element.removeAttribute("data-unsaved");
  element.setAttribute("data-sent", "");
}

document.addEventListener("htmx:beforeOnLoad", ({ detail: { xhr, elt } }) => {
  if (xhr.status < 400) trouble.hidden = true;
  if (xhr.getResponseHeader("HX-Redirect")) letGo(elt);
});
document.addEventListener("submit", ({ target, defaultPrevented }) => defaultPrevented || letGo(target));

document.addEventListener("edited", ({ target }) => target.setAttribute("data-unsaved", ""));
addEventListener("beforeunload", (event) => {
  const writing = [...document.querySelectorAll(WRITING)].some(({ value, defaultValue }) => value.trim() !== defaultValue.trim());
  if (writing || document.querySelector("[data-unsaved]")) event.preventDefault();
});

document.addEventListener("input", ({ target }) => {
  target.closest("[data-guarded]")?.setAttribute("data-unsaved", "");
  const { tickAll, clears, mostBytes } = target.dataset;
  if (tickAll) target.form.querySelectorAll(`[name=${tickAll}]`).forEach((box) => (box.checked = target.checked));
  // Answers about one file must not be carried over to another.
  if (clears) document.querySelector(clears).replaceChildren();
  if (mostBytes) target.setCustomValidity(target.files[0]?.size > mostBytes ? "This file is over the size limit." : "");
});
