// Asks what has changed and swaps only those panels, so the page keeps its scroll position.

const PAUSE_MS = 200;
const form = document.getElementById("variants");
const box = form.elements.variant;
const trouble = document.getElementById("trouble");
let variant = box.value;
let wake = () => {};

function show() {
  if (!box.checkValidity()) return;
  variant = box.valueAsNumber;
  for (const link of document.querySelectorAll("a.pdf")) {
    const query = new URLSearchParams(link.search);
    query.set("variant", variant);
    link.search = query;
  }
  wake();
}

function swap({ id, version, html }) {
  const panel = document.getElementById(id);
  const height = panel.offsetHeight;
  panel.innerHTML = html;
  // A bank's audit arrives a template at a time, and keeps its room until the last.
  panel.style.minHeight = panel.querySelector(".unfinished") ? `${height}px` : "";
  panel.dataset.version = version;
}

box.addEventListener("input", show);
form.addEventListener("submit", (event) => event.preventDefault());
document.getElementById("another").addEventListener("click", () => {
  box.value = (Number(variant) % Number(box.max)) + 1;
  show();
});

/** For ever. `ask` is given the variant and the versions shown, and gives the panels that differ or throws. */
export async function follow(ask) {
  for (;;) {
    let message = "";
    try {
      const have = [...document.querySelectorAll("[data-version]")].map((panel) => panel.dataset.version);
      if (!document.hidden) (await ask({ variant, have })).forEach(swap);
    } catch (error) {
      message = error instanceof TypeError ? "quizgen has stopped" : error.message;
    }
    if (trouble.textContent !== message) trouble.textContent = message;
    trouble.hidden = !message;
    await new Promise((resolve) => {
      wake = resolve;
      setTimeout(resolve, message ? 10 * PAUSE_MS : PAUSE_MS);
    });
  }
}
