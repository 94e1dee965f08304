// The list of questions in the form for a bank. Each is the bank's own mapping, so keys not shown are kept.

import { $, $$, get, guard } from "./desk.js";

const form = $("#bank");
const picker = $("#picker");
const questions = JSON.parse(form.elements.questions.value);
const named = JSON.parse(form.dataset.named);
const cards = $$("[data-reference]", picker);
const worths = new Map();
let [pool, isChanged] = [null, false];

const membersOf = (question) => question.from ?? [question.template];
const cardOf = (reference) => cards.find(({ dataset }) => dataset.reference === reference || dataset.name === named[reference]);
const copyOf = (id) => $(id).content.firstElementChild.cloneNode(true);
const counted = (number, noun) => `${Number(number.toFixed(2))} ${noun}${number === 1 ? "" : "s"}`;

function setMembers(index, members) {
  const { template, from, pick, ...rest } = questions[index];
  if (members.length > 1) questions[index] = { pick: String(Math.min(pick || 1, members.length)), from: members, ...rest };
  else questions.splice(index, 1, ...members.map((template) => ({ template, ...rest })));
}

function worthOf(reference) {
  const name = cardOf(reference)?.dataset.name ?? reference;
  if (!worths.has(name)) worths.set(name, get("bank/worth", { name }).then(({ points }) => points, () => NaN));
  return worths.get(name);
}

/** A pool whose problems are worth different points has no default, and must be given some. */
async function tally() {
  form.elements.questions.value = JSON.stringify(questions);
  await Promise.all(questions.flatMap(membersOf).map(worthOf));
  let [points, problems] = [0, 0];
  for (const [index, question] of questions.entries()) {
    const own = new Set(await Promise.all(membersOf(question).map(worthOf)));
    const box = $$("[data-key=points]", form)[index];
    if (box) Object.assign(box, { placeholder: (own.size === 1 && [...own][0]) || "", required: own.size > 1 });
    problems += Number(question.pick || 1);
    points += Number(question.points || box?.placeholder || NaN) * (question.pick || 1);
  }
  $("#total").textContent = problems ? counted(problems, "problem") + (points ? `, ${counted(points, "point")}` : "") : "";
}

function memberRow(reference) {
  const [row, card] = [copyOf("#member"), cardOf(reference)];
  const title = card ? $(".title", card).textContent : reference;
  if (card && $("img", card)) $(".thumb", row).append($("img", card).cloneNode());
  Object.assign($("a", row), { textContent: title, href: `edit?${new URLSearchParams({ name: card?.dataset.name ?? reference })}` });
  Object.assign($("button", row), { ariaLabel: `Remove ${title}`, value: reference });
  return row;
}

function draw() {
  const rows = questions.map((question, index) => {
    const row = copyOf("#question");
    $(".members", row).append(...membersOf(question).map(memberRow));
    $(".pick", row).hidden = !question.from;
    $(".pick input", row).max = membersOf(question).length;
    for (const box of $$("[data-key]", row)) box.value = question[box.dataset.key] ?? "";
    $("[data-do=up]", row).disabled = index === 0;
    $("[data-do=down]", row).disabled = index === questions.length - 1;
    return row;
  });
  $("#questions").replaceChildren(...rows);
  $("#no-questions").hidden = rows.length > 0;
  const chosen = new Set((pool === null ? questions : [questions[pool]]).flatMap(membersOf).map(cardOf));
  for (const card of cards) card.ariaPressed = chosen.has(card);
  $("#picked").textContent = `${chosen.size} chosen`;
  tally();
}

function pick(index) {
  pool = index;
  $("h2", picker).textContent = index === null ? "Add problems" : `Alternatives for question ${index + 1}`;
  draw();
  picker.showModal();
  $("[data-filter]", picker).select();
}

const rowOf = (element) => $$("#questions > li").indexOf(element.closest(".question"));
const refocus = (index, action) => ($$("#questions > li")[index]?.querySelector(`[data-do=${action}]:enabled`) ?? $("#add")).focus();

$("#add").addEventListener("click", () => pick(null));
picker.addEventListener("close", () => {
  if (pool !== null) refocus(pool, "pool");
  pool = null;
});
picker.addEventListener("click", ({ target }) => {
  const card = target.closest("[data-reference]");
  if (!card) return;
  const others = (question) => membersOf(question).filter((reference) => cardOf(reference) !== card);
  const { reference } = card.dataset;
  if (card.ariaPressed !== "true") {
    if (pool === null) questions.push({ template: reference });
    else setMembers(pool, [...membersOf(questions[pool]), reference]);
  } else {
    const index = pool ?? questions.findLastIndex((question) => others(question).length < membersOf(question).length);
    if (pool === null || others(questions[index]).length) setMembers(index, others(questions[index]));
  }
  isChanged = true;
  draw();
});

$("#questions").addEventListener("click", ({ target }) => {
  const [action, index] = [target.dataset.do, rowOf(target)];
  if (!action) return;
  if (action === "pool") return pick(index);
  const place = index + ({ up: -1, down: 1 }[action] ?? 0);
  if (action === "remove") setMembers(index, membersOf(questions[index]).filter((other) => other !== target.value));
  else questions.splice(place, 0, ...questions.splice(index, 1));
  isChanged = true;
  draw();
  refocus(place, action);
});

form.addEventListener("input", ({ target, isTrusted }) => {
  const { file, title } = form.elements;
  isChanged ||= isTrusted;
  if (target === file) file.dataset.chosen = "";
  if (target === title && file && !("chosen" in file.dataset)) {
    file.value = title.value.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu)?.join("-") ?? "";
  }
  if (!target.dataset.key) return;
  const text = target.dataset.key === "points" ? target.value.replace(",", ".") : target.value;
  questions[rowOf(target)][target.dataset.key] = text.trim() || undefined;
  tally();
});

form.elements.title.dispatchEvent(new Event("input", { bubbles: true }));
guard(() => isChanged);
draw();
