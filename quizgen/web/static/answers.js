// Shows how each answer is being read while it is typed. The form works without this.
"use strict";

const PAUSE_MS = 250;

function watch(form, input) {
  const part = input.closest(".part");
  const reading = part.querySelector(".reading");
  let timer;

  async function read() {
    const typed = input.value;
    let said = "";
    try {
      const body = new URLSearchParams(new FormData(form));
      const response = await fetch(form.dataset.reading, { method: "POST", body });
      if (response.ok) said = (await response.json())[input.name] ?? "";
    } catch {
      // Offline: no reading is better than one of an earlier answer.
    }
    if (input.value === typed && reading?.textContent !== said) reading.textContent = said;
  }

  input.addEventListener("input", () => {
    // The marks beside this box were for another answer.
    part.classList.add("edited");
    input.removeAttribute("aria-invalid");
    clearTimeout(timer);
    if (reading) timer = setTimeout(read, PAUSE_MS);
  });
}

for (const form of document.querySelectorAll("form[data-reading]")) {
  for (const input of form.querySelectorAll(".part input")) watch(form, input);
}

// What scrolls sideways must be within reach of the keyboard, and not every browser sees to that.
const scrolling = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
    else target.removeAttribute("tabindex");
  }
});
const WIDE = ".figure, .chain, .rounds, .answer, .listing, .statement table, math[display=block]";
document.fonts.ready.then(() => document.querySelectorAll(WIDE).forEach((box) => scrolling.observe(box)));
