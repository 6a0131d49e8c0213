import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { json } from 'node:stream/consumers';

import { answerSearch, releaseSearch } from './search-api.js';

/** @type {Record<string, string>} */
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.png': 'image/png',
};

/**
 * Serves a build on loopback. A folder gets its own `index.html`, and a route gets the root's.
 *
 * @param {string} folder
 * @param {(path: string, body: any) => unknown} [onPost] its result is the reply
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export async function serve(folder, onPost) {
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') {
      try {
        return response.end(
          JSON.stringify(await onPost?.(request.url ?? '/', await json(request))),
        );
      } catch (error) {
        return response.writeHead(500).end(String(error));
      }
    }

    const { pathname, searchParams } = new URL(request.url ?? '/', 'http://localhost');
    if (pathname === '/api/people') return answerSearch(searchParams, response);
    if (pathname === '/api/release') return releaseSearch(searchParams, response);

    const path = pathname.replace(/\/$/, '/index.html');
    const file = extname(path) ? path : 'index.html';
    try {
      const body = await readFile(join(folder, file));
      response.writeHead(200, {
        'content-type': `${TYPES[extname(file)] ?? 'text/plain'}; charset=utf-8`,
        // An isolated page gets a finer clock, which the benchmark needs.
        'cross-origin-opener-policy': 'same-origin',
        'cross-origin-embedder-policy': 'require-corp',
      });
      response.end(body);
    } catch {
      response.writeHead(404).end();
    }
  });

  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${port}`,
    close: () => void server.close().closeAllConnections(),
  };
}
