// WebKitGTK has no headless mode and no client library, so this speaks WebDriver to it under Xvfb.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { setTimeout as wait } from 'node:timers/promises';

import { findBrowser } from './find-browser.js';

/** @type {Record<string, string>} WebDriver's code points for the keys that type nothing. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
};

/** Under Xvfb a GPU is emulated, which doubles the suite's time. */
const WITHOUT_GPU = { WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1', WEBKIT_DISABLE_DMABUF_RENDERER: '1' };

const DOWN = { type: 'pointerDown', button: 0 };
const UP = { type: 'pointerUp', button: 0 };

/** @param {import('node:child_process').ChildProcess} child */
async function end(child) {
  if (child.exitCode === null && child.kill()) await once(child, 'exit');
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  await once(server.close(), 'close');
  return port;
}

/** @param {{ width: number, height: number }} viewport */
async function startDriver({ width, height }) {
  const screen = ['-screen', '0', `${width}x${height + 100}x24`];
  const xvfb = spawn(findBrowser('xvfb'), ['-displayfd', '1', '-nolisten', 'tcp', ...screen], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [display] = await once(xvfb.stdout, 'data');

  const port = await freePort();
  const driver = spawn(findBrowser('webkitDriver'), ['--host=127.0.0.1', `--port=${port}`], {
    env: { ...process.env, ...WITHOUT_GPU, DISPLAY: `:${String(display).trim()}`, LANG: 'C.UTF-8' },
    stdio: 'ignore',
  });

  /** @type {(method: string, path: string, body?: object) => Promise<any>} */
  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = /** @type {{ value: any }} */ (await response.json());
    if (!response.ok) throw new Error(`WebKitWebDriver: ${path}: ${value.error} ${value.message}`);
    return value;
  }

  for (let tries = 0; tries < 100; tries++) {
    if (await send('GET', '/status').catch(() => wait(100))) break;
  }
  return { send, stop: () => end(driver).then(() => end(xvfb)) };
}

/**
 * @param {string} url
 * @param {{ width: number, height: number }} viewport
 * @returns {Promise<import('./browsers.js').OpenPage>}
 */
export async function openInWebKit(url, viewport) {
  const binary = findBrowser('webkit');
  const { send, stop } = await startDriver(viewport);
  const { sessionId } = await send('POST', '/session', {
    capabilities: {
      alwaysMatch: {
        pageLoadStrategy: 'none',
        'webkitgtk:browserOptions': { binary, args: ['--automation'] },
      },
    },
  });
  const session = `/session/${sessionId}`;

  /** @type {(type: 'key' | 'pointer' | 'wheel', ...actions: object[]) => Promise<unknown>} */
  const act = (type, ...actions) =>
    send('POST', `${session}/actions`, { actions: [{ type, id: type, actions }] });

  await send('POST', `${session}/window/rect`, viewport);
  await send('POST', `${session}/url`, { url });
  return {
    keyboard: {
      down: (key) => act('key', { type: 'keyDown', value: KEYS[key] ?? key }),
      up: (key) => act('key', { type: 'keyUp', value: KEYS[key] ?? key }),
    },
    mouse: {
      move: (x, y) => act('pointer', { type: 'pointerMove', x, y }),
      down: () => act('pointer', DOWN),
      up: () => act('pointer', UP),
    },
    doubleClick: (x, y) => act('pointer', { type: 'pointerMove', x, y }, DOWN, UP, DOWN, UP),
    async wheel(x, y, deltaY) {
      await act('wheel', { type: 'scroll', x, y, deltaX: 0, deltaY });
      // The driver scrolls by the difference from the last turn, unless it is made to forget that.
      await send('DELETE', `${session}/actions`);
    },
    screenshot: async (path) =>
      writeFile(path, await send('GET', `${session}/screenshot`), 'base64'),
    close: () => send('DELETE', session).finally(stop),
  };
}
