// A sheet of boxes, which one key confirms.

import { $, $$, post } from "./desk.js";

const sheet = $("#sheet");

if (sheet) {
  // Those that would be out of sight wait for the next sheet.
  const { bottom } = sheet.getBoundingClientRect();
  const [first, ...rest] = $$(".tiles li");
  const isHidden = (tile) => tile.offsetTop > first.offsetTop && tile.getBoundingClientRect().bottom > bottom;
  rest.filter(isHidden).forEach((tile) => tile.remove());
  $("#shown").textContent = $$(".tiles li").length;

  sheet.addEventListener("input", async ({ target }) => {
    const [tile, text] = [target.closest("li"), target.value];
    const fields = $$("input", tile).map(({ name, value }) => [name, value]);
    const address = `review/try?${new URLSearchParams({ exam: $(".review").dataset.exam })}`;
    const { brief = "" } = await post(address, fields).catch(() => ({}));
    if (target.value === text) $("output", tile).textContent = text === target.defaultValue ? "" : brief;
  });
}
