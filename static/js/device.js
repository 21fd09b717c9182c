// What this browser keeps: readings until the server has them, and what offline pages need.

const UNSENT = "gruntlab:unsent:";
const NOTES = "gruntlab:note:";
const NOTE_LIFE_MS = 30 * 24 * 3600 * 1000;
const PAGES = "pages"; // the service worker's name for them too

export const person = Number(document.body.dataset.person) || null;

export const newKey = () =>
  [...crypto.getRandomValues(new Uint8Array(16))].map((byte) => byte.toString(16).padStart(2, "0")).join("");

/** Every person's batches, oldest first. */
export const unsent = () => keysUnder(UNSENT).map(read).filter(Boolean).sort((a, b) => a.order - b.order);

/** False when the browser would not keep it. */
export function keep(batch) {
  const kept = write(UNSENT + batch.id, batch);
  dispatchEvent(new Event("unsent"));
  return kept;
}

export const isKept = ({ id }) => read(UNSENT + id) !== null;

export function drop({ id }) {
  remove(UNSENT + id);
  dispatchEvent(new Event("unsent"));
}

export const note = (name, value) => write(NOTES + name, { at: Date.now(), value });
export const noted = (name) => read(NOTES + name)?.value;
export const forget = (name) => remove(NOTES + name);

/** All but the unsent readings, which wait for their author. */
export async function forgetPerson() {
  keysUnder(NOTES).forEach(remove);
  await window.caches?.delete(PAGES);
}

/** Have this page open with no network. It needs HTTPS, or localhost. */
export async function keepPage() {
  note("pages", { ...noted("pages"), [location.pathname]: document.title });
  if (!navigator.serviceWorker) return false;
  try {
    await navigator.serviceWorker.register(document.body.dataset.worker);
    await navigator.serviceWorker.ready;
    const pages = await caches.open(PAGES);
    // The worker keeps each page that passes through it, and the very first has not.
    // A redirect would lead to the login page, which is no copy of it.
    const own = new Request(location.pathname, { redirect: "error" });
    if (!(await pages.match(own, { ignoreVary: true }))) await pages.add(own);
    return true;
  } catch {
    return false;
  }
}

/** The title of each page that has a copy, by its address. */
export async function keptPages() {
  const copies = await (await caches.open(PAGES)).keys();
  const titles = noted("pages") ?? {};
  const paths = copies.map(({ url }) => new URL(url).pathname).reverse();
  return paths.map((path) => [path, titles[path] ?? path]);
}

if (person && noted("person") !== person) forgetPerson();
if (person) note("person", person);
for (const key of keysUnder(NOTES)) if (Date.now() - read(key)?.at > NOTE_LIFE_MS) remove(key);

function attempt(action, otherwise) {
  try {
    return action();
  } catch {
    return otherwise; // storage is switched off or full
  }
}

function keysUnder(prefix) {
  return attempt(() => Object.keys(localStorage), []).filter((key) => key.startsWith(prefix));
}

function read(key) {
  return attempt(() => JSON.parse(localStorage.getItem(key)), null);
}

function write(key, value) {
  return attempt(() => (localStorage.setItem(key, JSON.stringify(value)), true), false);
}

function remove(key) {
  attempt(() => localStorage.removeItem(key));
}
