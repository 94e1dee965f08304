// The YAML editor. The panels beside it follow what is typed; the file changes only on a save.

import * as cm from "./codemirror.js";
import { completionsFrom } from "./completion.js";
import { $, get, guard, post } from "./desk.js";
import { follow } from "./live.js";

const SETTLING_MS = 250;
const host = $("#editor");
const { name, tab, kind, nonce } = host.dataset;
const isOwn = "own" in host.dataset;
const conflict = $("#conflict");
let saved = JSON.parse(host.dataset.saved);
let [outside, typedAt, marked, isSaving] = [null, 0, "", false];

const completions = get("schema", { kind }).then(completionsFrom);
const editor = new cm.EditorView({
  parent: host,
  doc: saved.text,
  extensions: [
    cm.EditorView.cspNonce.of(nonce),
    cm.EditorView.contentAttributes.of({ "aria-label": `The text of ${name}`, tabindex: 0 }),
    cm.EditorView.lineWrapping,
    cm.EditorView.updateListener.of(({ docChanged }) => docChanged && changed()),
    cm.EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
    cm.EditorState.readOnly.of(!isOwn),
    cm.lintGutter(),
    cm.lineNumbers(),
    cm.highlightActiveLineGutter(),
    cm.history(),
    cm.yaml(),
    cm.syntaxHighlighting(cm.classHighlighter),
    cm.bracketMatching(),
    cm.search({ top: true }),
    cm.autocompletion({ icons: false, override: [async (context) => (await completions)(context)] }),
    // Tab otherwise leaves the editor, as it leaves any other field.
    cm.keymap.of([{ key: "Tab", run: cm.acceptCompletion }, ...cm.defaultKeymap, ...cm.historyKeymap, ...cm.searchKeymap, ...cm.lintKeymap]),
  ],
});

/** Left to itself, Chromium does this with a style attribute, which the page's policy forbids. */
function typeOverSelection({ inputType, data }, { state }) {
  if (inputType !== "insertText" || data === null || state.selection.main.empty || state.readOnly) return false;
  editor.dispatch(state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
  return true;
}

const text = () => editor.state.doc.toString();
const isUnsaved = () => text() !== saved.text;

function changed() {
  typedAt = performance.now();
  if (isOwn) Object.assign($("#save"), { disabled: !isUnsaved(), textContent: isUnsaved() ? "Save" : "Saved" });
}

/** As an edit, so that undo brings back what was typed. */
function adopt(file) {
  const anchor = Math.min(editor.state.selection.main.head, file.text.length);
  saved = file;
  editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: file.text }, selection: { anchor } });
  conflict.hidden = true;
  $("#unsaved").innerHTML = "";
  changed();
}

async function save() {
  if (!isOwn || isSaving) return;
  const sent = text();
  isSaving = true;
  try {
    saved = { text: sent, ...(await post("edit/save", { name, text: sent, version: saved.version })) };
    $("#unsaved").innerHTML = "";
  } catch (error) {
    $("#unsaved").innerHTML = error.html;
  }
  isSaving = false;
  changed();
}

function mark(marks) {
  const { doc } = editor.state;
  const diagnostics = marks.map(({ line, severity, message }) => {
    const { from, to, text } = doc.line(Math.min(line, doc.lines));
    return { from: from + Math.max(0, text.search(/\S/)), to, severity, message };
  });
  if (marked !== (marked = JSON.stringify(diagnostics))) editor.dispatch(cm.setDiagnostics(editor.state, diagnostics));
}

$("#save")?.addEventListener("click", save);
$("[data-saves]")?.addEventListener("click", async (event) => {
  event.preventDefault();
  if (isUnsaved()) await save();
  if (!isUnsaved()) location.assign(event.target.href);
});
$("#reload").addEventListener("click", () => adopt(outside));
conflict.addEventListener("submit", () => (conflict.elements.text.value = text()));
document.addEventListener("keydown", (event) => {
  if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  save();
});
$(".live").addEventListener("click", ({ target }) => {
  const finding = target.closest(".finding");
  if (!finding?.dataset.line || finding.dataset.file !== name || !getSelection().isCollapsed) return;
  const { doc } = editor.state;
  editor.dispatch({ selection: { anchor: doc.line(Math.min(finding.dataset.line, doc.lines)).to }, scrollIntoView: true });
  editor.focus();
});
guard(isUnsaved);

follow(async (shown) => {
  if (typedAt && performance.now() - typedAt < SETTLING_MS) return [];
  const [sent, { version }] = [text(), saved];
  const reply = await post("edit/changes", { ...shown, name, tab, text: sent, version });
  if (sent === text()) mark(reply.marks);
  if (!isSaving && version === saved.version) {
    outside = reply.outside;
    if (outside && (!isUnsaved() || outside.text === text())) adopt(outside);
    else conflict.hidden = !outside;
  }
  return reply.panels;
});
