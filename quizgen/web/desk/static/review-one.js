// One answer at a time. The next few are fetched ahead, so Enter shows one while this one is being saved.

import { $, $$, get, inTurn, leave, post } from "./desk.js";
import "./review.js";

const AHEAD = 3;
const RECOUNT_MS = 400;
const stage = $("#answer");
const dialog = $("#comment");
const { exam, part, show: view } = $(".review").dataset;
const order = JSON.parse(stage.dataset.order);
const fetched = new Map();
let [place, visit, trial, failures] = [0, 0, 0, 0];
let wantsSolution, recount;

const address = (action) => `review/${action}?${new URLSearchParams({ exam, part })}`;
const about = (index) => ({ exam, student: order[index][0], label: order[index][1] });
const current = () => $("form:not([inert])", stage);
const filled = (form) => String(new URLSearchParams(new FormData(form)));

// With names hidden, the order of the class list would still give them away.
if ($("#blind").checked) {
  const lot = ([student]) => [...(student + part)].reduce((sum, c) => Math.imul(sum ^ c.codePointAt(0), 0x9e3779b1) >>> 3, 1);
  order.sort((a, b) => lot(a) - lot(b));
}

/** An answer's markup, with its pictures ready to be shown. */
function load(index) {
  if (!fetched.has(index)) {
    const built = get("review/answer", about(index)).then(async ({ html }) => {
      const holder = Object.assign(document.createElement("div"), { innerHTML: html });
      await Promise.allSettled($$("img:not([loading])", holder).map((image) => image.decode()));
      return holder;
    });
    built.catch(() => fetched.delete(index));
    fetched.set(index, built);
  }
  return fetched.get(index);
}

async function show(index) {
  const mine = ++visit;
  current()?.setAttribute("inert", "");
  let holder;
  try {
    holder = await load(index);
  } catch (error) {
    $("form", stage)?.removeAttribute("inert");
    $("#unsaved").innerHTML = error.html;
    return null;
  }
  if (mine !== visit) return null;
  place = index;
  stage.replaceChildren(...holder.children);
  for (const kept of fetched.keys()) if (kept <= index || kept > index + AHEAD) fetched.delete(kept);
  const form = current();
  form.dataset.saved = filled(form);
  $("[data-place]", form).textContent = `${index + 1} of ${order.length}`;
  form.elements.answer.focus({ preventScroll: true });
  form.elements.answer.select();
  const solution = $("[data-solution]", stage);
  solution.open = wantsSolution ?? solution.open;
  const student = $("#blind").checked ? "" : order[index][0];
  history.replaceState(null, "", `?${new URLSearchParams({ exam, part, show: view, student })}`);
  for (let next = index + 1; next <= index + AHEAD && next < order.length; next++) load(next);
  return form;
}

/** What was typed, on an answer that has been drawn again. */
function refill(form, fields) {
  for (const name of ["answer", "points", "note"]) form.elements[name].value = fields.get(name);
  for (const box of $$("[name=comment]", form)) box.checked = fields.getAll("comment").includes(box.value);
  if (fields.get("points") || fields.get("note")) $("details", form).open = true;
}

async function showCounts() {
  const { parts, views, pending } = await get("review/counts", { exam, part, show: view }).catch(() => ({}));
  if (!parts || document.activeElement.closest("#parts, #views")) return;
  [$("#parts").innerHTML, $("#views").innerHTML, $("#to-review").textContent] = [parts, views, pending || ""];
}

/** If it fails, the answer comes back as it was typed, with the reason. */
function save(form) {
  const [index, fields] = [place, new FormData(form)];
  form.dataset.saved = filled(form);
  form.elements.answer.defaultValue = form.elements.answer.value;
  delete form.dataset.pending;
  $("#saved").textContent = "Saving…";
  $("#unsaved").innerHTML = "";
  trial++;
  return inTurn(async () => {
    try {
      const reply = await post(address("decide"), fields);
      if (form.dataset.saved === filled(form)) $("#mark", form).innerHTML = reply.html;
      $(".why", form).textContent = "You have decided this one.";
      clearTimeout(recount);
      recount = setTimeout(showCounts, RECOUNT_MS);
      $("#saved").textContent = "Saved";
    } catch (error) {
      failures++;
      $("#saved").textContent = "Not saved";
      const again = await show(index);
      if (again?.elements.seen.value === fields.get("seen")) refill(again, fields);
      if (!again && form.isConnected) form.dataset.pending = "";
      $("#unsaved").innerHTML = error.html;
    }
  });
}

/** An answer that has just been decided is fetched only once that is saved. */
async function move(step) {
  const [target, before] = [place + step, failures];
  if (target < 0) return;
  if (step < 1 || target === order.length) {
    const form = current();
    form?.setAttribute("inert", "");
    await inTurn(() => {});
    if (failures > before) return form?.removeAttribute("inert");
  }
  return target === order.length ? leave(stage.dataset.onward) : show(target);
}

stage.addEventListener("submit", (event) => {
  const form = event.target;
  event.preventDefault();
  if ("pending" in form.dataset || event.submitter?.name === "absent" || form.dataset.saved !== filled(form)) save(form);
  move(1);
});

stage.addEventListener("input", async ({ target }) => {
  const [form, mine] = [target.form, ++trial];
  if (target.name === "comment") return save(form);
  $("#saved").textContent = "Enter saves this";
  await new Promise((resolve) => setTimeout(resolve, 60));
  if (mine !== trial) return;
  const { html } = await post(address("try"), new FormData(form)).catch((error) => error);
  if (mine === trial) $("#mark", form).innerHTML = html;
});

stage.addEventListener("click", ({ target }) => {
  if (target.dataset.move) move(Number(target.dataset.move));
  if (target.dataset.comment) editComment(JSON.parse(target.dataset.comment));
  if (target.matches("[data-solution] summary")) wantsSolution = !target.parentElement.open;
});

stage.addEventListener(
  "toggle",
  async ({ target }) => {
    const box = target.matches("[data-solution][open]") && $("div:empty", target);
    if (box) box.innerHTML = (await get("review/solution", about(place)).catch((error) => error)).html;
  },
  { capture: true },
);

document.addEventListener("keydown", (event) => {
  const [form, { key, code, altKey, ctrlKey, target }] = [current(), event];
  if (!form || dialog.open || event.isComposing) return;
  const digit = altKey && !ctrlKey && code.match(/^Digit(\d)$/)?.[1];
  if (digit === "0") editComment({});
  else if (digit) $$("[name=comment]", form)[digit - 1]?.click();
  else if (!form.contains(target) && target !== document.body && !target.matches("main")) return;
  else if (key === "ArrowDown" || key === "ArrowUp") move(key === "ArrowUp" ? -1 : 1);
  else if (key === "Escape") move(0);
  else if (key === "Enter" && !event.repeat && !target.matches("a, button, summary")) form.requestSubmit();
  else return;
  event.preventDefault();
});

async function editComment({ id = "", text = "", points = "", everywhere = false }) {
  const { elements } = $("form", dialog);
  for (const [name, value] of Object.entries({ id, text, points })) elements[name].value = value;
  elements.everywhere.checked = everywhere;
  elements.delete.hidden = !id;
  $("h2", dialog).textContent = id ? "Edit the comment" : "New comment";
  $("[data-outcome]", dialog).innerHTML = $("#uses").textContent = "";
  dialog.showModal();
  if (!id) return;
  const { uses } = await inTurn(() => get("review/comment", { exam, id }));
  $("#uses").textContent = `${uses} ${uses === 1 ? "answer has" : "answers have"} this comment. A change reaches them all.`;
}

dialog.addEventListener("submit", async (event) => {
  event.preventDefault();
  if (dialog.ariaBusy) return;
  const [fields, typed] = [new FormData(event.target, event.submitter), new FormData(current())];
  dialog.ariaBusy = true;
  try {
    const { id } = await inTurn(() => post(address("comment"), fields));
    dialog.close();
    fetched.clear();
    const form = await show(place);
    if (!form) return;
    refill(form, typed);
    if (!fields.get("id")) $(`[name=comment][value="${id}"]`, form).click();
  } catch (error) {
    $("[data-outcome]", dialog).innerHTML = error.html;
  } finally {
    dialog.ariaBusy = null;
  }
});

// A command or another tab may have changed the exam meanwhile.
addEventListener("focus", () => fetched.clear());

show(Math.max(0, order.findIndex(([student]) => student === stage.dataset.student)));
