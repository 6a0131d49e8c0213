// Real keys and a real mouse, which harness/qunit.js supplies in each engine. Unlike dispatched
// events, they move the focus, have default actions, and let Ember render between listeners.
import { find } from '@ember/test-helpers';
import QUnit from 'qunit';

import { eventually, waitInRealTime } from './clock.js';

/** A test that needs real input, and so is skipped in a browser that the harness does not drive. */
export const realTest = (name, callback, condition = true) =>
  QUnit.test.if(name, !!QUnit.urlParams.report && condition, callback);

const isChromium = navigator.userAgent.includes('Chrome');

/** Lets the timers and the rendering that an input set off finish, but no promise of the app's. */
export const rest = () =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 5)));

async function perform(...steps) {
  const response = await fetch('/input', { method: 'POST', body: JSON.stringify(steps) });
  if (!response.ok) throw new Error(await response.text());
  await rest();
}

function strokeOf(keys) {
  return [
    ...keys.map((key) => ['keyboard', 'down', key]),
    ...keys.toReversed().map((key) => ['keyboard', 'up', key]),
  ];
}

/** Each is a key, or a chord such as `Shift+Tab`. */
export async function press(...chords) {
  for (const chord of chords) await perform(...strokeOf(chord.split(/\+(?=.)/)));
}

/** WebKit's driver sends no repeats, so there they are dispatched, and have no default action. */
const sendsRepeats = isChromium || navigator.userAgent.includes('Firefox');

/** Holds a key down until it has repeated three times. */
export async function hold(key) {
  await perform(['keyboard', 'down', key]);
  for (let i = 0; i < 3; i++) {
    if (sendsRepeats) await perform(['keyboard', 'down', key]);
    else {
      const init = { key, repeat: true, bubbles: true, cancelable: true };
      document.activeElement.dispatchEvent(new KeyboardEvent('keydown', init));
      await rest();
    }
  }
  await perform(['keyboard', 'up', key]);
}

/** The native list of an open drop-down takes the driver's keys in Chromium alone. */
export const canDrivePicker = isChromium;

export async function openPicker() {
  await press(' ');
  await eventually(() => find('select:open'));
}

/** Types each line and then Enter, with no pause, as a barcode scanner does. */
export const scan = (...lines) =>
  perform(...lines.flatMap((line) => [...line, 'Enter']).flatMap((key) => strokeOf([key])));

/** Types ASCII text. */
export const write = (text) => perform(...[...text].flatMap((key) => strokeOf([key])));

function centreOf(target) {
  const element = typeof target === 'string' ? find(target) : target;
  element.scrollIntoView({ block: 'nearest' });

  const { x, y, width, height } = element.getClientRects()[0];
  const frame = element.ownerDocument.defaultView.frameElement?.getBoundingClientRect();
  return [(frame?.x ?? 0) + x + width / 2, (frame?.y ?? 0) + y + height / 2].map(Math.round);
}

export const hover = (target) => perform(['mouse', 'move', ...centreOf(target)]);
export const moveTo = (x, y) => perform(['mouse', 'move', Math.round(x), Math.round(y)]);
export const mouseDown = () => perform(['mouse', 'down']);
export const mouseUp = () => perform(['mouse', 'up']);

/** Turns the wheel over an element, and waits for the scrolling to end. */
export async function wheel(element, deltaY) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const point = [x + width / 2, y + height / 2].map(Math.round);
  await perform(['mouse', 'move', ...point], ['page', 'wheel', ...point, deltaY]);

  for (let stillFrames = 0; stillFrames < 5;) {
    const top = element.scrollTop;
    await rest();
    stillFrames = top === element.scrollTop ? stillFrames + 1 : 0;
  }
}

let lastClick = { time: 0 };

/** Firefox's and WebKit's drivers take two clicks at one point for a double one, even across tests. */
async function pointForClick(target) {
  const point = Array.isArray(target) ? target.map(Math.round) : centreOf(target);
  const wait = String(point) === lastClick.point ? lastClick.time + 650 - performance.now() : 0;
  if (wait > 0 && !isChromium) await waitInRealTime(wait);
  lastClick = { point: String(point), time: performance.now() };
  return point;
}

/** Takes an element, a selector or `[x, y]`. The page renders between the press and the release, as under a hand. */
export async function clickOn(target, meanwhile) {
  await perform(['mouse', 'move', ...(await pointForClick(target))], ['mouse', 'down']);
  if (meanwhile) {
    await meanwhile();
    await rest();
  }
  await mouseUp();
}

/** Both clicks are at one point, whatever moves there in between. */
export async function doubleClickOn(target) {
  await perform(['page', 'doubleClick', ...(await pointForClick(target))]);
}

/** Fills the real clipboard from a text area, which takes the focus. */
export async function copy(text, parent = document.querySelector('#ember-testing')) {
  const source = parent.appendChild(document.createElement('textarea'));
  source.value = text;
  source.focus();
  source.select();
  await press('Control+c');
  source.remove();
}

export async function paste(text) {
  const target = document.activeElement;
  await copy(text);
  target.focus();
  await press('Control+v');
}

/** Whether an element has the focus of its own document or shadow root. */
export const hasFocus = (element) => element.contains(element.getRootNode().activeElement);
