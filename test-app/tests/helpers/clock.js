// The tests' clock. It stands still between a test's steps, so no delay can run out because the
// machine is busy, and no test has to sit one out.
//
// A short timer only lets the browser take a turn, and runs by itself. A longer one, such as a
// debounce or the announcer's, runs when the test calls `passTime` or waits in `settled()`.
import { getSettledState, waitUntil } from '@ember/test-helpers';
import { register } from '@ember/test-waiters';
import QUnit from 'qunit';

const SHORT_MS = 50;
/** `settled()` skips no more than this at once, so a test can use a longer delay for "never". */
const LONGEST_SKIP_MS = 1000;

const realSetTimeout = setTimeout.bind(window);
const realClearTimeout = clearTimeout.bind(window);

/** For what the browser or its driver times by itself. */
export const waitInRealTime = (ms) => new Promise((resolve) => realSetTimeout(resolve, ms));

/** As `waitUntil`, whose single second a busy machine can miss. */
export const eventually = (isSo, timeoutMessage = `Gave up waiting for ${isSo}`) =>
  waitUntil(isSo, { timeout: 20_000, timeoutMessage });

let now = Date.now();
const timers = new Map();

const nextTimer = () => [...timers.values()].sort((one, other) => one.dueAt - other.dueAt)[0];
const hasShortTimer = () => [...timers.values()].some(({ isRunning }) => isRunning);

function fire({ id, dueAt, callback }) {
  if (!timers.delete(id)) return;
  now = Math.max(now, dueAt);

  // Each in a task of its own, as the browser would run them.
  for (const timer of timers.values()) {
    if (timer.isRunning || timer.dueAt > now) continue;
    timer.isRunning = true;
    realSetTimeout(fire, 0, timer);
  }
  callback();
}

function startTimer(callback, delay = 0, ...args) {
  const isRunning = delay <= SHORT_MS;
  const id = realSetTimeout(() => isRunning && fire(timer), isRunning ? delay : 0);
  const timer = { id, isRunning, dueAt: now + delay, callback: () => callback(...args) };
  timers.set(id, timer);
  return id;
}

function stopTimer(id) {
  timers.delete(id);
  realClearTimeout(id);
}

/** Runs the timers that are due within this time, in order. */
export async function passTime(ms) {
  let isOver = false;
  startTimer(() => (isOver = true), ms);

  while (!isOver) {
    await waitInRealTime(0);
    if (!isOver && !hasShortTimer()) fire(nextTimer());
  }
}

let isAskingEmber = false;

/** `settled()` calls this as it polls. Returns whether it has run a timer. */
function skipToNextTimer() {
  const timer = nextTimer();
  if (isAskingEmber || !timer || hasShortTimer() || timer.dueAt - now > LONGEST_SKIP_MS) {
    return false;
  }

  isAskingEmber = true;
  const { hasPendingTimers, hasPendingWaiters } = getSettledState();
  isAskingEmber = false;

  if (hasPendingTimers || hasPendingWaiters) fire(timer);
  return hasPendingTimers || hasPendingWaiters;
}

/** An empty XTimeSelect opens near the present, so no test may see the machine's time of day. */
const USUAL_TIME_OF_DAY = '08:00';
let timeOfDay = USUAL_TIME_OF_DAY;

/** Sets the local time that `new Date()` gives, as `HH:mm`, until the test ends. */
export const setTimeOfDay = (time) => (timeOfDay = time);

const TestDate = new Proxy(Date, {
  construct: (RealDate, args, newTarget) =>
    Reflect.construct(RealDate, args.length ? args : [`2030-01-15T${timeOfDay}`], newTarget),
});

export function installClock() {
  Object.assign(window, { setTimeout: startTimer, clearTimeout: stopTimer, Date: TestDate });
  Date.prototype.constructor = TestDate;
  QUnit.testDone(() => setTimeOfDay(USUAL_TIME_OF_DAY));
  // Ember's timers go by `Date.now`, and type-ahead by the times of its keys.
  Date.now = () => now;
  Object.defineProperty(Event.prototype, 'timeStamp', { get: () => now });
  register({ name: 'clock', waitUntil: () => !skipToNextTimer(), debugInfo: () => [] });
}
