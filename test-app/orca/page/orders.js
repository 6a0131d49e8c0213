import { bootPage } from '../../e2e/pages/app.gjs';
import * as screens from './screens.gjs';

const root = document.querySelector('#root');
const { setTimeout: startTimer, clearTimeout: stopTimer } = window;
const frame = () => new Promise(requestAnimationFrame);

/** The page's timers, with their delays. */
const timers = new Map();
window.setTimeout = (callback, delay = 0) => {
  const timer = startTimer(() => (timers.delete(timer), callback()), delay);
  timers.set(timer, delay);
  return timer;
};
window.clearTimeout = (timer) => (timers.delete(timer), stopTimer(timer));

/** Until the page has said all that it is going to. A longer timer only tidies up. */
export async function rest(longest = 1500) {
  do await frame().then(frame);
  while ([...timers.values()].some((delay) => delay < longest));
}

export const linger = () => rest(10_000);

let app;
let request;

/** A server that is as slow as the test wants: it waits for `answer` or `fail`. */
const ask = (query) => new Promise((resolve, reject) => (request = { query, resolve, reject }));

export async function show(name, initial) {
  // Orca follows only a focus that moves, and loses its place if the focused element goes.
  document.querySelector('#start').focus();
  await rest();
  app?.instance.application.destroy();
  await rest();

  const { platform = 'Linux x86_64' } = initial;
  Object.defineProperty(navigator, 'platform', { value: platform, configurable: true });
  app = await bootPage(screens[name], { ask, ...initial }, { rootElement: root });
  await rest();
  document.querySelector('#before').focus();
}

export const update = (changes) => void Object.assign(app.state, changes);
export const answer = (result) => request.resolve(result);
export const fail = () => request.reject(new Error('The server is down.'));
export const hasFocus = () => document.hasFocus();
export const submitted = () => new FormData(root.querySelector('form')).getAll('field');
export const load = () => update({ options: ask() });
export const read = (name) => app.state[name];
export const isOpen = () =>
  CSS.supports('selector(:open)') ? !!root.querySelector('select:open') : !document.hasFocus();
