// Opens a hint in place. Without this, or if the request fails, it opens as a page of its own.
"use strict";

for (const form of document.querySelectorAll(".hint-form")) {
  form.addEventListener("submit", async (event) => {
    if (form.dataset.failed) return delete form.dataset.failed;
    event.preventDefault();
    const button = event.submitter;
    const id = `hints-${form.elements.part.value}`;
    const body = new URLSearchParams(new FormData(form));
    body.set("hint", button.value);
    const response = await fetch(form.action, { method: "POST", body }).catch(() => null);
    if (!response?.ok) {
      form.dataset.failed = "yes";
      return form.requestSubmit(button);
    }
    const hints = new DOMParser().parseFromString(await response.text(), "text/html").getElementById(id);
    document.getElementById(id).replaceWith(hints);
    for (const law of hints.querySelectorAll(".chain")) if (law.scrollWidth > law.clientWidth) law.tabIndex = 0;
    hints.querySelector("section:last-of-type").focus();
  });
}
