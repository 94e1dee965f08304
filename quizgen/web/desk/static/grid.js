// The grid for typing answers. A box is saved when it is left, and read while it is typed.

import { $, $$, inTurn, post } from "./desk.js";

const grid = $("#grid");
const boxes = grid ? $$("input", grid) : [];
const finder = $("#find input");
const rowOf = (student) => $$("tbody tr").find((row) => row.dataset.student === student);
const send = (action, box, text) =>
  post(`${action}?${new URLSearchParams({ exam: grid.dataset.exam })}`, { student: box.closest("tr").dataset.student, label: box.name, text });

function show(box, { reading, tone }) {
  Object.assign(box.nextElementSibling, { textContent: reading, className: tone });
}

function enter(box) {
  box?.focus();
  box?.select();
}

/** At its first empty box, since typing replaces what a box holds. */
const enterRow = (row) => enter($$("input", row).find((box) => !box.value) ?? $("input", row));

function save(box) {
  const text = box.value;
  if (text === box.defaultValue && !box.ariaInvalid) return;
  box.defaultValue = text;
  $("#saved").textContent = "Saving…";
  inTurn(async () => {
    try {
      const cell = await send("grid", box, text);
      box.ariaInvalid = null;
      if (box.value !== text) return;
      box.value = box.defaultValue = cell.text;
      show(box, cell.text === text.trim() ? cell : { reading: "A file or a decision still gives this", tone: "bad" });
    } catch (error) {
      box.ariaInvalid = true;
      show(box, { reading: "Not saved", tone: "bad" });
      $("#unsaved").innerHTML = error.html;
    } finally {
      const hasFailed = Boolean($("[aria-invalid]", grid));
      $("#saved").textContent = hasFailed ? "" : "Saved";
      if (!hasFailed) $("#unsaved").innerHTML = "";
    }
  });
}

let pause;
grid?.addEventListener("input", ({ target: box }) => {
  const text = box.value;
  clearTimeout(pause);
  pause = setTimeout(async () => {
    const cell = await send("grid/read", box, text).catch(() => null);
    if (cell && box.value === text && !box.ariaInvalid) show(box, cell);
  }, 120);
});
grid?.addEventListener("focusout", ({ target }) => save(target));
addEventListener("beforeunload", () => document.activeElement.blur(), { capture: true });
grid?.addEventListener("keydown", (event) => {
  const { target: box, key, shiftKey, isComposing } = event;
  const column = boxes.filter(({ name }) => name === box.name);
  if (isComposing) return;
  if (key === "Enter") enter(boxes[boxes.indexOf(box) + (shiftKey ? -1 : 1)] ?? finder);
  else if (key === "ArrowDown" || key === "ArrowUp") enter(column[column.indexOf(box) + (key === "ArrowUp" ? -1 : 1)]);
  else if (key === "Escape") enter(finder);
  else return;
  event.preventDefault();
});
$("#find").addEventListener("submit", (event) => {
  const row = rowOf(finder.value.trim());
  if (!row) return;
  event.preventDefault();
  finder.value = "";
  enterRow(row);
});

if (grid) enterRow(rowOf(grid.dataset.student) ?? $("tbody tr"));
