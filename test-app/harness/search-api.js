import { setTimeout as wait } from 'node:timers/promises';

const PEOPLE = Array.from({ length: 45 }, (_, i) => ({ id: i + 1, name: `Person ${i + 1}` }));

/**
 * A paged search for the tests. A request says itself how slow it is, and whether it fails.
 *
 * @param {URLSearchParams} parameters
 * @param {import('node:http').ServerResponse} response
 */
export async function answerSearch(parameters, response) {
  const number = (/** @type {string} */ name) => Number(parameters.get(name));
  await wait(Math.min(number('delay'), 5000));
  if (number('status')) return response.writeHead(number('status')).end();

  const matches = PEOPLE.filter(({ name }) =>
    name.toLowerCase().includes(parameters.get('q') ?? ''),
  );
  const page = matches.slice(number('offset'), number('offset') + number('size'));
  response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(page));
}
