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
  history.replaceState(null, "", `?variant=${variant}`);
  for (const link of document.querySelectorAll("a.pdf")) link.search = `?variant=${variant}`;
  wake();
}

async function refresh() {
  const have = [...document.querySelectorAll("[data-version]")].map((panel) => panel.dataset.version);
  const response = await fetch(`/changes?${new URLSearchParams({ variant, have })}`);
  if (!response.ok) return response.text();
  for (const { id, version, html } of await response.json()) {
    const panel = document.getElementById(id);
    const height = panel.offsetHeight;
    panel.innerHTML = html;
    // A bank's audit arrives a template at a time, and keeps its room until the last.
    panel.style.minHeight = panel.querySelector(".unfinished") ? `${height}px` : "";
    panel.dataset.version = version;
  }
  return "";
}

box.addEventListener("input", show);
form.addEventListener("submit", (event) => event.preventDefault());
document.getElementById("another").addEventListener("click", () => {
  box.value = (Number(variant) % Number(box.max)) + 1;
  show();
});

for (;;) {
  const message = await refresh().catch(() => "The preview has stopped");
  if (trouble.textContent !== message) trouble.textContent = message;
  trouble.hidden = !message;
  await new Promise((resolve) => {
    wake = resolve;
    setTimeout(resolve, message ? 10 * PAUSE_MS : PAUSE_MS);
  });
}
