// What every page of the desk has: forms that post in place, progress, dropped files, dialogs and search.

export const $ = (selector, within = document) => within.querySelector(selector);
export const $$ = (selector, within = document) => [...within.querySelectorAll(selector)];

const STOPPED = "The desk has stopped, so that was not saved. Start it again with quizgen desk, and open its new address.";

/** Why the desk did not do something, as HTML. */
export class Refusal extends Error {
  constructor(html, text) {
    const holder = document.createElement("div");
    holder.innerHTML = html ?? '<div class="notice bad"></div>';
    if (text) holder.firstChild.textContent = text;
    super(holder.textContent.trim());
    this.html = holder.innerHTML;
  }
}

async function request(address, options) {
  const headers = { "X-CSRF-Token": $("meta[name=csrf-token]").content };
  const response = await fetch(address, { ...options, headers }).catch(() => null);
  if (!response) throw new Refusal(null, STOPPED);
  if (!response.headers.get("Content-Type")?.includes("json")) throw new Refusal(null, await response.text());
  const reply = await response.json();
  if (!response.ok) throw new Refusal(reply.html);
  return reply;
}

export const get = (address, query = {}) => request(`${address}?${new URLSearchParams(query)}`);
export const post = (address, fields) =>
  request(address, { method: "POST", body: fields instanceof FormData ? fields : new URLSearchParams(fields) });

/** Ask before the page is left while `isUnsaved()`. */
export function guard(isUnsaved) {
  addEventListener("beforeunload", (event) => !isLeaving && isUnsaved() && event.preventDefault());
}

let [isLeaving, hasSent, pending] = [false, false, 0];
let [turn, queued] = [Promise.resolve(), 0];

/** Run saves one after another, in the order in which they were asked for. */
export function inTurn(save) {
  queued++;
  const done = turn.then(save).finally(() => queued--);
  turn = done.catch(() => {});
  return done;
}

/** Go to an address, or with none reload, once everything is saved. */
export async function leave(address) {
  while (queued) await turn;
  if (address) location.assign(address);
  else location.reload();
}

guard(() => queued > pending);

async function showProgress(isFirstLook) {
  const box = $("#progress");
  const { doing, done, total } = await get("progress").catch(() => ({}));
  box.hidden = !doing && !pending;
  $("span", box).textContent = total ? `${doing}, ${done} of ${total}` : `${doing ?? "Working"}…`;
  if (total) $("progress", box).value = done / total;
  else $("progress", box).removeAttribute("value");
  if (!box.hidden) setTimeout(showProgress, 300);
  // A job that another page started has ended, and this one may be out of date.
  else if (isFirstLook !== true && !hasSent && $("[data-follows-jobs]")) location.reload();
}

document.addEventListener("submit", async (event) => {
  const form = event.target;
  if (event.defaultPrevented || form.getAttribute("method") !== "post") return;
  event.preventDefault();
  if (form.ariaBusy === "true") return;
  const fields = new FormData(form, event.submitter);
  const outcome = $("[data-outcome]", form) ?? form.appendChild(document.createElement("div"));
  Object.assign(outcome, { role: "alert", innerHTML: "" }).dataset.outcome = "";
  const slow = setTimeout(() => $("#progress").hidden && showProgress(), 300);
  [form.ariaBusy, hasSent] = ["true", true];
  pending++;
  try {
    const reply = await inTurn(() => post(event.submitter?.getAttribute("formaction") ?? form.getAttribute("action"), fields));
    isLeaving = true;
    return await leave(reply.go);
  } catch (error) {
    outcome.innerHTML = error.html;
    // Otherwise choosing the same file again, once it is mended, would do nothing.
    for (const input of $$("[data-send]", form)) input.value = "";
  } finally {
    clearTimeout(slow);
    pending--;
  }
  form.ariaBusy = "false";
  outcome.scrollIntoView({ block: "nearest" });
});

async function filesIn(entry) {
  if (entry.name.startsWith(".")) return [];
  if (entry.isFile) return [await new Promise((resolve, reject) => entry.file(resolve, reject))];
  const [reader, found] = [entry.createReader(), []];
  for (let some; (some = await new Promise((resolve) => reader.readEntries(resolve))).length; ) found.push(...some);
  found.sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  return (await Promise.all(found.map(filesIn))).flat();
}

for (const box of $$(".drop")) {
  const input = $("input", box);
  input.addEventListener("change", () => {
    if (!input.files.length) return;
    if ("send" in input.dataset) input.form.requestSubmit();
    else $("[data-chosen]", box).textContent = [...input.files].map((file) => file.name).join(", ");
  });
  box.addEventListener("dragover", () => box.classList.add("over"));
  box.addEventListener("dragleave", () => box.classList.remove("over"));
  box.addEventListener("drop", async ({ dataTransfer }) => {
    box.classList.remove("over");
    const items = [...dataTransfer.items].filter((item) => item.kind === "file");
    const found = items.map((item) => (item.webkitGetAsEntry()?.isDirectory ? filesIn(item.webkitGetAsEntry()) : item.getAsFile()));
    const chosen = new DataTransfer();
    for (const file of (await Promise.all(found)).flat()) chosen.items.add(file);
    input.files = chosen.files;
    input.dispatchEvent(new Event("change"));
  });
  // A file may have been chosen while this script was on its way.
  input.dispatchEvent(new Event("change"));
}
// A file that misses its box would otherwise take the page's place.
for (const kind of ["dragover", "drop"]) {
  addEventListener(kind, (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
}

document.addEventListener("click", (event) => {
  const { target } = event;
  const link = target.closest("a[href]:not([target])");
  if (link && queued && !pending && !event.defaultPrevented) {
    event.preventDefault();
    leave(link.href);
  }
  const opener = target.closest("[data-open]");
  if (opener) document.getElementById(opener.dataset.open).showModal();
  target.closest("[data-close]")?.closest("dialog").close();
});

// data-when="name=value" shows a piece of a form only for that choice.
for (const piece of $$("[data-when]")) {
  const [form, [name, value]] = [piece.closest("form"), piece.dataset.when.split("=")];
  const show = () => (piece.hidden = form.elements[name].value !== value);
  form.addEventListener("change", show);
  addEventListener("pageshow", show);
  show();
}

const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").replace(/[-_]/g, " ").toLowerCase();

for (const box of $$("[data-filter]")) {
  box.addEventListener("input", () => {
    const [within, words] = [$(box.dataset.filter), folded(box.value).split(/\s+/).filter(Boolean)];
    const hasNone = (place) => words.length > 0 && !$("[data-words]:not([hidden])", place);
    for (const item of $$("[data-words]", within)) {
      const text = folded(item.dataset.words);
      item.hidden = !words.every((word) => text.includes(word));
    }
    for (const group of $$("[data-group]", within)) group.hidden = hasNone(group);
    for (const note of $$("[data-nothing]", within)) note.hidden = !hasNone(within);
  });
}

document.addEventListener("keydown", (event) => {
  const box = $("dialog[open] [data-filter]") ?? $("[data-filter]");
  if (event.key !== "/" || !box || event.target.closest("input, textarea, select, [contenteditable]")) return;
  event.preventDefault();
  box.focus();
});

for (const form of $$("[data-enter-moves-on]")) {
  form.addEventListener("keydown", (event) => {
    const stops = $$("input:not([type=hidden]), button", form);
    if (event.key !== "Enter" || !event.target.matches("input")) return;
    event.preventDefault();
    stops[stops.indexOf(event.target) + 1].focus();
  });
}

// The Back button may bring a page out of the browser's memory, with marks that have since changed.
addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
showProgress(true);
