// The weighing station. Typing never waits for the server, so no keystroke can be lost.

import { offerBalance } from "./balance.js";
import { drop, person, unsent } from "./device.js";
import { Outbox, newBatch, setAside } from "./outbox.js";
import { Roster, fold } from "./roster.js";
import { showStatus } from "./status.js";
import { Weighings, askAbout, beep } from "./weighings.js";

const REFRESH_MS = 15000;
const [station, tin, mass, whose] = ["station", "tin", "mass", "whose"].map((id) => document.getElementById(id));
const words = station.dataset;
const roster = new Roster(JSON.parse(document.getElementById("roster").textContent));
const weighings = new Weighings(undo);
const outbox = new Outbox({ answered, rejected, report });
let shown; // the use of the tin that the person sees
let changes = 0; // a list that was asked for before a weighing is older than it

function showWhose() {
  const uses = roster.of(tin.value);
  shown = uses.length === 1 ? structuredClone(uses[0]) : undefined;
  const isLost = !shown && tin.value.trim() && document.activeElement === mass;
  whose.className = isLost ? "unknown" : "";
  whose.textContent = isLost ? words[uses.length ? "shared" : "unknown"] : "";
  if (!shown) return;
  whose.append(Object.assign(document.createElement("b"), { textContent: shown.steps[0].weighing }), `${shown.sample} · ${shown.place}`);
}

function startAgain() {
  tin.value = mass.value = "";
  tin.focus();
  showWhose();
}

function weigh(number, typed, { use, instrument = null, at = Date.now() }) {
  const { run, sample, place, steps: [step] = [] } = use ?? {};
  const body = { tin: number, mass: typed, run, cell: step?.cell, instrument };
  const batch = { ...newBatch(words.save, body, [`${words.tin} ${number}: ${typed}`]), at };
  send({ ...batch, entry: { key: batch.key, at, tin: number, mass: typed, run, sample, place, step } });
}

function undo(entry) {
  const line = `${words.tin} ${entry.tin}: ${entry.mass}, ${words.undone}`;
  send({ ...newBatch(words.save, { undoes: entry.key }, [line]), entry: { ...entry, undone: true } });
  tin.focus();
}

function send(batch) {
  outbox.add(batch);
  anticipate(batch);
}

function anticipate({ entry }) {
  changes += 1;
  weighings.show(entry);
  if (entry.undone) roster.putBack(entry);
  else roster.take(entry);
  report();
}

function answered({ entry }, { awaited, ...verdict }) {
  changes += 1;
  if (!entry.undone) weighings.show({ key: entry.key, ...verdict });
  if (!outbox.waiting.some((later) => fold(later.entry.tin) === fold(entry.tin))) roster.set(entry.tin, awaited);
  if (!entry.undone && verdict.remarks.some(({ code }) => code !== "specimen_mass_unusual")) beep();
}

function rejected(batch, problem) {
  const { entry } = batch;
  const wasUndone = weighings.get(entry.key)?.undone;
  if (problem.code === "held") return weighings.show({ key: entry.key, reading: true, remarks: [{ level: "error", message: problem.detail }] });
  if (!entry.undone) {
    weighings.remove(entry.key);
    roster.putBack(entry);
    if (wasUndone) return; // refused, and not wanted either
  } else if (problem.code === "not_stored") return weighings.remove(entry.key);
  else weighings.show({ ...entry, undone: false });
  question(setAside(batch, problem));
  beep();
  setTimeout(refresh);
}

function question(batch) {
  askAbout(batch, (number, use) => {
    if (number) weigh(number, batch.body.mass, { use, instrument: batch.body.instrument, at: batch.at });
    drop(batch);
    report();
    tin.focus();
  });
}

function report() {
  showStatus(outbox, document.querySelector(".refusal") ? "refused" : null);
}

async function refresh() {
  const asked = changes;
  if (outbox.busy) return;
  const fresh = await fetch(words.tins, { redirect: "error" }).then((response) => response.json()).catch(() => null);
  if (!fresh || asked !== changes) return;
  roster.replace(fresh);
  if (!shown) showWhose(); // what a person has been shown must not change under their hands
}

function takeMass(typed, instrument) {
  if (!tin.value.trim() || !typed) return false;
  weigh(tin.value.trim(), typed, { use: shown, instrument });
  startAgain();
  return true;
}

tin.addEventListener("input", showWhose);
tin.form.addEventListener("submit", (event) => event.preventDefault());
tin.form.addEventListener("keydown", (event) => {
  const isUndo = (event.ctrlKey || event.metaKey) && event.code === "KeyZ" && !tin.value && !mass.value;
  if (event.key === "Escape") startAgain();
  else if (isUndo) weighings.lastStanding && undo(weighings.lastStanding);
  else if (event.key !== "Enter") return;
  else if (!tin.value.trim()) tin.focus();
  else if (event.target === mass) takeMass(mass.value.trim());
  else {
    mass.focus();
    showWhose();
    if (!shown) beep(), refresh();
  }
  event.preventDefault();
});
offerBalance((line, instrument) => document.activeElement === mass && !mass.value && takeMass(line, instrument));

for (const batch of unsent().filter((each) => each.url === words.save && each.author === person)) {
  if (batch.problem) weighings.remove(batch.entry.key), question(batch);
  else outbox.resume(batch), anticipate(batch);
}
report();
addEventListener("beforeunload", (event) => (outbox.isFragile || mass.value) && event.preventDefault());
setInterval(() => document.hidden || refresh(), REFRESH_MS);
document.addEventListener("visibilitychange", () => document.hidden || refresh());
