// The steps of an LTI launch that only a browser can take.
"use strict";

// Some apps announce storage and never answer.
const STORAGE_MS = 3000;
const find = (id) => document.getElementById(id);

// The value that the LMS's window holds after this message, or "".
function askStorage({ frame, origin }, message) {
  return new Promise((resolve) => {
    const id = crypto.randomUUID();
    setTimeout(resolve, STORAGE_MS, "");
    addEventListener("message", ({ data, origin: from }) => {
      if (from !== origin || data?.message_id !== id || data.subject !== `${message.subject}.response`) return;
      resolve(data.error ? "" : (data.value ?? ""));
    });
    try {
      const lms = parent === window ? opener : parent;
      (frame === "_parent" ? lms : lms.frames[frame]).postMessage({ ...message, message_id: id }, origin);
    } catch {
      resolve("");
    }
  });
}

function hasCookie(name) {
  try {
    return document.cookie.split("; ").some((cookie) => cookie.startsWith(`${name}=`));
  } catch {
    return false;
  }
}

async function logIn({ dataset }) {
  const { cookie, key, proof: value, next } = dataset;
  const stored = async () => dataset.frame && (await askStorage(dataset, { subject: "lti.put_data", key, value }));
  if (hasCookie(cookie) || (await stored())) return location.replace(next);
  find(top === window ? "no-cookies" : "blocked").hidden = false;
  find("blocked").addEventListener("submit", () => {
    find("blocked").hidden = true;
    find("opened").hidden = false;
    addEventListener("message", resume);
  });
}

// An LMS takes a deep link only from its own frame, so a new window signs in, hands the ticket back and closes.
function goOnward(form) {
  if (top !== window || !opener || !("needsFrame" in form.dataset)) return form.submit();
  opener.postMessage({ ticket: form.elements.ticket.value }, location.origin);
  addEventListener("message", ({ origin, data }) => origin === location.origin && data === "resumed" && close());
  setTimeout(() => form.submit(), STORAGE_MS);
}

function resume({ origin, data, source }) {
  if (origin !== location.origin || !data?.ticket) return;
  source.postMessage("resumed", origin);
  find("resume").elements.ticket.value = data.ticket;
  find("resume").submit();
}

async function recall(form) {
  form.elements.proof.value = await askStorage(form.dataset, { subject: "lti.get_data", key: form.dataset.key });
  form.submit();
}

if (find("login")) logIn(find("login"));
if (find("recall")) recall(find("recall"));
if (find("onward")) goOnward(find("onward"));
// This also scrolls the LMS's own page back to the news; `autofocus` is ignored in its frame.
find("said")?.focus();
find("close")?.addEventListener("click", ({ target }) => {
  (opener ?? parent).postMessage({ subject: target.dataset.subject }, "*");
});

const zones = document.querySelector("select[data-guess]");
const ownZone = Intl.DateTimeFormat().resolvedOptions().timeZone;
if (zones && [...zones.options].some((option) => option.value === ownZone)) zones.value = ownZone;
