import { EventEmitter, once } from 'node:events';

const PEOPLE = Array.from({ length: 45 }, (_, i) => ({ id: i + 1, name: `Person ${i + 1}` }));

/** Any number of requests may hang at once. */
const releases = new EventEmitter().setMaxListeners(0);
/** A release may overtake its request. */
const released = new Set();

/**
 * A paged search for the tests. A request says itself whether it fails, and with `hold` that its
 * answer is to wait for `releaseSearch`.
 *
 * @param {URLSearchParams} parameters
 * @param {import('node:http').ServerResponse} response
 */
export async function answerSearch(parameters, response) {
  const number = (/** @type {string} */ name) => Number(parameters.get(name));
  const hold = parameters.get('hold');
  if (hold && !released.has(hold)) await once(releases, hold);
  if (number('status')) return response.writeHead(number('status')).end();

  const matches = PEOPLE.filter(({ name }) =>
    name.toLowerCase().includes(parameters.get('q') ?? ''),
  );
  const page = matches.slice(number('offset'), number('offset') + number('size'));
  response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(page));
}

/**
 * @param {URLSearchParams} parameters
 * @param {import('node:http').ServerResponse} response
 */
export function releaseSearch(parameters, response) {
  const hold = String(parameters.get('hold'));
  released.add(hold);
  releases.emit(hold);
  response.end();
}
