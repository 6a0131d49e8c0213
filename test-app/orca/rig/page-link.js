import { serve } from '../../harness/serve.js';
import { until } from './until.js';

/** Calls the functions of page/orders.js. A driver would put a second client on the browser, and an address bar in it. */
export class PageLink {
  /** @type {{ result: any, error?: string, order(next: unknown[]): void } | undefined} */
  #waiting;

  /** @param {string} folder */
  async serve(folder) {
    // The page brings the last order's result, and waits for the next.
    const server = await serve(folder, (path, body) =>
      path === '/next' ? new Promise((order) => (this.#waiting = { ...body, order })) : undefined,
    );
    return { url: `${server.url}/orca/page/index.html`, close: server.close };
  }

  /** @param {[name: string, ...args: unknown[]]} order */
  async ask(...order) {
    const waiting = await this.#turn();
    this.#waiting = undefined;
    waiting.order(order);

    const { result, error } = await this.#turn();
    if (error) throw new Error(`The page failed: ${error}`);
    return result;
  }

  async #turn() {
    await until('the page', () => this.#waiting);
    return /** @type {{ result: any, error?: string, order(next: unknown[]): void }} */ (
      this.#waiting
    );
  }
}
