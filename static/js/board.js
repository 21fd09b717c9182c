// The oedometer board: a round of readings by keyboard, and tiles that keep themselves fresh.

import { csrfToken } from "./outbox.js";

const REFRESH_MS = 30000;
const board = document.getElementById("board");
let answers = 0; // a refresh that was asked for before a save's answer is older than it

const parsed = (html) => new DOMParser().parseFromString(html, "text/html");
const isBusy = (tile) => tile.getAttribute("aria-busy") === "true";
const holdsTyping = (tile) => [...tile.querySelectorAll("select, input:not([type=hidden], [type=checkbox])")].some((input) => input.value);

function replace(tile, fresh) {
  const focused = tile.contains(document.activeElement) && document.activeElement.name;
  tile.replaceWith(fresh);
  if (focused) (fresh.querySelector(`input[name="${focused}"]`) ?? fresh.querySelector("input[name=gauge_1], .primary"))?.focus();
}

function goOn(tile) {
  const firsts = [...board.querySelectorAll(".tile:not([aria-busy=true]) [name=gauge_1]")];
  const follows = (input) => !tile.contains(input) && tile.compareDocumentPosition(input) & Node.DOCUMENT_POSITION_FOLLOWING;
  firsts.find(follows)?.focus();
}

async function send(tile, step) {
  const body = new FormData(tile);
  body.set("do", step);
  setBusy(tile, true);
  try {
    const headers = { "X-CSRFToken": csrfToken() };
    const response = await fetch(tile.action, { method: "POST", body, headers, signal: AbortSignal.timeout(20000) });
    const fresh = parsed(await response.text()).getElementById(tile.id);
    if (!fresh) throw new Error("no tile in the answer");
    answers += 1;
    replace(tile, fresh);
    if (step.endsWith("_in") || step.endsWith("_out")) refresh();
  } catch {
    setBusy(tile, false);
    tile.querySelector(".unsent")?.remove();
    const notice = Object.assign(document.createElement("p"), { className: "notice error unsent", role: "alert" });
    notice.textContent = board.dataset.unsent;
    tile.querySelector(".next").after(notice);
  }
}

function setBusy(tile, busy) {
  tile.setAttribute("aria-busy", busy);
  for (const input of tile.querySelectorAll("input")) input.readOnly = busy;
}

async function refresh() {
  const asked = answers;
  const page = await fetch(location.href, { redirect: "error" }).then((response) => response.text()).then(parsed, () => null);
  if (!page?.getElementById("board") || asked !== answers) return;
  document.getElementById("counts").replaceWith(page.getElementById("counts"));
  for (const tile of board.querySelectorAll(".tile")) {
    const fresh = page.getElementById(tile.id);
    if (fresh && !isBusy(tile) && !holdsTyping(tile) && !tile.querySelector("details[open]")) replace(tile, fresh);
  }
}

board?.addEventListener("submit", (event) => {
  event.preventDefault();
  if (!isBusy(event.target)) send(event.target, event.submitter.value);
});

board?.addEventListener("keydown", (event) => {
  const input = event.target;
  if (event.key !== "Enter" || !input.matches("input")) return;
  event.preventDefault();
  const tile = input.form;
  const gauges = [...tile.querySelectorAll(".gauges input")];
  const next = gauges[gauges.indexOf(input) + 1];
  if (isBusy(tile)) goOn(tile);
  else if (input.name === "pressure") send(tile, "begin_other");
  else if (!gauges.includes(input)) next?.focus();
  else if (!gauges.some((each) => each.value)) goOn(tile);
  else if (next) next.focus();
  else {
    send(tile, "read");
    goOn(tile);
  }
});

if (board) {
  board.querySelector(":is(.overdue, .due) [name=gauge_1]")?.focus({ preventScroll: true });
  setInterval(() => document.hidden || refresh(), REFRESH_MS);
  document.addEventListener("visibilitychange", () => document.hidden || refresh());
  addEventListener("beforeunload", (event) => holdsTyping(board) && event.preventDefault());
}
