// What every view of the review has: hidden names, and undo.

import { $ } from "./desk.js";

const blind = $("#blind");

// Names stay hidden until this has run, so that none flashes by.
const showNames = () => document.body.classList.toggle("named", !blind.checked);
blind.checked = Boolean(localStorage.getItem("hide-names"));
showNames();
blind.addEventListener("change", () => {
  localStorage.setItem("hide-names", blind.checked ? "1" : "");
  showNames();
  $(".judging [name=answer]")?.focus();
});

document.addEventListener("keydown", (event) => {
  const { target, key, repeat } = event;
  // A key that is held down must not confirm what nobody has seen.
  if (key === "Enter" && repeat) event.preventDefault();
  if (key !== "z" || !(event.ctrlKey || event.metaKey) || target.closest("dialog")) return;
  if (target.type === "text" && target.value !== target.defaultValue) return;
  event.preventDefault();
  if (!repeat) $("#undo").requestSubmit();
});
