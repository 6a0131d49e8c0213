import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';

import { findBrowser } from '../../harness/find-browser.js';

/** @typedef {import('node:child_process').ChildProcessByStdio<null, import('node:stream').Readable, null>} Child */

/** @param {Child} child */
const firstLine = async (child) => (await once(createInterface(child.stdout), 'line'))[0];

/** A private screen with its own buses and home folder. All that runs in it is ended by process id. */
export class Desktop {
  #home = mkdtempSync(join(tmpdir(), 'orca-'));
  /** @type {Child[]} */
  #children = [];
  /** @type {NodeJS.ProcessEnv} */
  #env = {
    PATH: process.env.PATH,
    HOME: this.#home,
    XDG_RUNTIME_DIR: this.folder('run'),
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    ACCESSIBILITY_ENABLED: '1',
    GNOME_ACCESSIBILITY: '1',
  };

  async open() {
    process.once('exit', this.close);
    for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => process.exit(1));

    const screen = '-displayfd 1 -nolisten tcp -noreset -screen 0 1024x768x24'.split(' ');
    this.#env.DISPLAY = `:${await firstLine(this.start(findBrowser('xvfb'), screen))}`;

    const stay = ['sh', '-c', 'echo "$DBUS_SESSION_BUS_ADDRESS"; exec sleep infinity'];
    const bus = this.start(findBrowser('dbus'), [`--config-file=${this.#busConfig()}`, ...stay]);
    // Both, so that nothing here talks to the machine's own bus.
    this.#env.DBUS_SYSTEM_BUS_ADDRESS = this.#env.DBUS_SESSION_BUS_ADDRESS = await firstLine(bus);
  }

  close = () => {
    for (const { pid } of this.#children.splice(0)) {
      try {
        process.kill(-Number(pid), 'SIGKILL');
      } catch {
        // It has ended by itself.
      }
    }
    rmSync(this.#home, { recursive: true, force: true, maxRetries: 10 });
  };

  /** @param {string} name */
  folder(name) {
    mkdirSync(join(this.#home, name), { mode: 0o700 });
    return join(this.#home, name);
  }

  /**
   * The program leads a process group, so that its own children end with it.
   *
   * @param {string} program
   * @param {string[]} args
   */
  start(program, args) {
    const child = spawn(program, args, {
      env: this.#env,
      detached: true,
      stdio: ['ignore', 'pipe', process.env.VERBOSE ? 'inherit' : 'ignore'],
    });
    this.#children.unshift(child);
    return child;
  }

  /** @param {string[]} args */
  async xdotool(...args) {
    const options = { env: this.#env, timeout: 60_000 };
    return (await promisify(execFile)(findBrowser('xdotool'), args, options)).stdout.trim();
  }

  /** The bus may start the accessibility bus alone, or the browser would wake the desktop's portals. */
  #busConfig() {
    const [services, name] = [this.folder('services'), 'org.a11y.Bus.service'];
    const path = join(this.#home, 'bus.conf');

    findBrowser('accessibilityBus');
    cpSync(`/usr/share/dbus-1/services/${name}`, join(services, name));
    writeFileSync(
      path,
      `<busconfig>
        <type>session</type>
        <listen>unix:dir=${this.#env.XDG_RUNTIME_DIR}</listen>
        <servicedir>${services}</servicedir>
        <policy context="default">
          <allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/>
        </policy>
      </busconfig>`,
    );
    return path;
  }
}
