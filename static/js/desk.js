// The page's open worksheets. They share one outbox, so readings go in the order they were typed.

import { bench, rootOf } from "./cells.js";
import { person, unsent } from "./device.js";
import { Outbox } from "./outbox.js";
import { Sheet } from "./saving.js";
import { showStatus } from "./status.js";

const TIMEOUT_MS = 8000;

export class Desk {
  outbox = new Outbox(this);
  #byRoot;
  #sheets;

  /** `states` gives, for each worksheet's element, what the server drew it from. */
  constructor(states) {
    this.#byRoot = new Map([...states].map(([root, state]) => [root, new Sheet(root, state, this)]));
    this.#sheets = [...this.#byRoot.values()];
    for (const batch of unsent()) {
      if (batch.page === location.pathname && batch.author === person) this.#ownerOf(batch)?.adopt(batch);
    }
    this.refresh(); // finds out at once if this page is a copy, opened with no network
    this.report();
  }

  sheetOf(control) {
    return this.#byRoot.get(rootOf(control));
  }

  saveEdits(controls, options) {
    for (const [root, sheet] of this.#byRoot) {
      sheet.saveEdits(controls.filter((control) => root.contains(control)), options);
    }
  }

  /** Leaving now would lose it. All else is on the server or kept on this device. */
  get holdsTyping() {
    return this.outbox.isFragile || this.#sheets.some((sheet) => sheet.holdsTyping);
  }

  /** Fetch what others have entered. */
  async refresh() {
    if (this.outbox.busy) return;
    const behind = bench.dataset.revisions ? await this.#behind() : this.#sheets;
    for (const sheet of behind) sheet.refresh();
  }

  /** Rows are laid out by the server; this asks for them again once nothing can be lost. */
  async reload() {
    await this.outbox.drained();
    if (!this.holdsTyping && this.#trouble !== "refused") location.reload();
  }

  report(trouble = this.#trouble) {
    showStatus(this.outbox, trouble);
  }

  query(batch) {
    return this.#ownerOf(batch).query();
  }

  answered(batch, state) {
    this.#ownerOf(batch).answered(batch, state);
  }

  rejected(batch, problem) {
    this.#ownerOf(batch).rejected(batch, problem);
  }

  #ownerOf(batch) {
    return this.#sheets.find((sheet) => sheet.owns(batch));
  }

  get #trouble() {
    if (this.#sheets.some((sheet) => sheet.isRefused)) return "refused";
    return this.#sheets.some((sheet) => sheet.isOutdated) ? "outdated" : null;
  }

  /** One request tells which of many have changed. */
  async #behind() {
    try {
      const response = await fetch(bench.dataset.revisions, { redirect: "error", signal: AbortSignal.timeout(TIMEOUT_MS) });
      const stored = await response.json();
      return this.#sheets.filter((sheet) => sheet.isBehind(stored[sheet.url]));
    } catch {
      return this.#sheets.slice(0, 1); // the outbox finds out what is wrong, and says so
    }
  }
}
