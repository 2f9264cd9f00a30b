// A sheet under review: put each thread under its line, and offer a comment beside every line.
const places = JSON.parse(document.getElementById("places").textContent);
const [form, general, nextOpen] = ["new-comment", "general", "next-open"].map((id) => document.getElementById(id));
const openThreads = () => [...document.querySelectorAll("div.thread:not(.resolved)")];

// A row of the input table has no room of its own, so its threads go under the whole table.
function putUnder(anchor, element) {
  const place = anchor && document.getElementById(anchor);
  if (!place) return general.append(element);
  let after = place.closest(".inputs") ?? place;
  while (after.nextElementSibling?.matches("div.thread")) after = after.nextElementSibling;
  after.after(element);
}

function refresh() {
  const open = openThreads();
  for (const anchor of Object.keys(places)) {
    document.getElementById(anchor).classList.toggle("commented", open.some(({ dataset }) => dataset.anchor === anchor));
  }
  nextOpen.hidden = !open.length;
  nextOpen.textContent = `Next open comment (${open.length})`;
}

for (const thread of document.querySelectorAll("div.thread")) {
  const { anchor } = thread.dataset;
  if (anchor in places) putUnder(anchor, thread);
  else if (anchor) thread.querySelector("summary").append(", which is not on this revision's sheet");
}

for (const [anchor, label] of form ? Object.entries(places) : []) {
  const place = document.getElementById(anchor);
  // Lines and checks are laid out as tables, where a child of their own would become a column.
  const host = place.matches("tr, .line, .check") ? place.firstElementChild : place;
  const button = Object.assign(document.createElement("button"), { type: "button", className: "pin", textContent: "+" });
  button.ariaLabel = `Comment on ${label}`;
  button.dataset.commentOn = anchor;
  host.classList.add("pinned");
  host.append(button);
}

document.addEventListener("click", ({ target }) => {
  const anchor = target.dataset?.commentOn;
  if (anchor !== undefined) {
    putUnder(anchor, form);
    form.hidden = false;
    form.elements.anchor.value = anchor;
    document.getElementById("comment-place").textContent = places[anchor] ?? "the whole sheet";
    form.elements.text.focus();
  } else if (target.matches("[data-close]")) {
    form.hidden = true;
  } else if (target === nextOpen) {
    const open = openThreads();
    (open.find((thread) => thread.getBoundingClientRect().top > innerHeight / 2) ?? open[0]).scrollIntoView({ block: "center" });
  }
});

document.addEventListener("htmx:afterRequest", ({ detail: { xhr, successful, requestConfig } }) => {
  if (requestConfig.elt !== form || !successful || xhr.getResponseHeader("HX-Retarget")) return;
  form.hidden = true;
  form.elements.text.value = document.getElementById("comment-error").textContent = "";
});
document.addEventListener("htmx:load", refresh);

refresh();
document.getElementById(location.hash.slice(1))?.scrollIntoView({ block: "center" });
