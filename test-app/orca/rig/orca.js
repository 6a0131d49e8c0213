import { cpSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

import { findBrowser } from '../../harness/find-browser.js';
import { until } from './until.js';

/** Speech that Orca cuts off sooner than this was not heard. */
const HEARD_AFTER_MS = 300;
/** prefs/recorder.py reports ten times a second while Orca has nothing to do. */
const IDLE_REPORTS = 8;

/** @typedef {{ at: number, say?: string, stop?: true, idle?: true }} Report */

/** The screen reader, and all that it has said. */
export class Orca {
  /** @type {Report[]} */
  #log = [];

  /** @param {import('./desktop.js').Desktop} desktop */
  async start(desktop) {
    const prefs = desktop.folder('prefs');
    cpSync(fileURLToPath(new URL('../prefs', import.meta.url)), prefs, { recursive: true });

    // Orca looks for another of its kind with pgrep. `--replace` would end that one by name.
    findBrowser('pgrep');
    const debug = process.env.ORCA_LOG ? ['--debug-file', process.env.ORCA_LOG] : [];
    const args = ['--user-prefs', prefs, '--disable', 'braille', ...debug];
    const orca = desktop.start(findBrowser('orca'), args);

    createInterface(orca.stdout).on('line', (line) => {
      if (line.startsWith('{')) this.#log.push(JSON.parse(line));
    });
    await until('Orca to speak', () => this.#log.some(({ say }) => say) || orca.exitCode !== null);
    if (orca.exitCode !== null) throw new Error('Orca has ended. Does this user run another one?');
  }

  /**
   * @param {() => Promise<unknown>} act
   * @returns {Promise<{ say: string, isHeard: boolean }[]>} what Orca says until it has gone idle
   */
  async listen(act) {
    const start = this.#log.length;
    await act();

    const acted = this.#log.length;
    const lastWork = () => this.#log.findLastIndex(({ idle }) => !idle);
    await until('silence', () => this.#log.length - Math.max(acted, lastWork()) > IDLE_REPORTS);

    const reports = this.#log.slice(start);
    return reports.flatMap(({ say, at }, i) => {
      const cut = reports.slice(i).find(({ stop }) => stop);
      return say ? { say, isHeard: !cut || cut.at - at >= HEARD_AFTER_MS } : [];
    });
  }
}
