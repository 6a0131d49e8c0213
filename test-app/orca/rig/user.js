import { Desktop } from './desktop.js';
import { Orca } from './orca.js';
import { PageLink } from './page-link.js';
import { focusWindow, openWindow } from './window.js';

/** Someone who has only keys and Orca. Each act gives what was heard, with ` | ` between utterances. */
export class User {
  #desktop = new Desktop();
  #orca = new Orca();
  #page = new PageLink();
  #closeServer = () => {};

  /**
   * @param {string} browser
   * @param {string} folder the built page
   */
  async arrive(browser, folder) {
    const { url, close } = await this.#page.serve(folder);
    this.#closeServer = close;
    await this.#desktop.open();
    await this.#orca.start(this.#desktop);

    openWindow(this.#desktop, browser, url);
    await this.#page.ask('rest');
    await this.#listen('arrive', () => focusWindow(this.#desktop));
  }

  leave() {
    this.#desktop.close();
    this.#closeServer();
  }

  /**
   * Shows a screen of page/screens.gjs, with the focus on the button before it.
   *
   * @param {string} screen
   * @param {object} [state]
   */
  open(screen, state = {}) {
    return this.#listen(`\nopen ${screen} ${JSON.stringify(state)}`, () =>
      this.#page.ask('show', screen, state),
    );
  }

  /** @param {string} keys xdotool's names, with spaces between */
  press(keys) {
    return this.#listen(keys, () => this.#strike('key', keys.split(' '), 120));
  }

  /** @param {string} text typed at an ordinary pace */
  type(text) {
    return this.#listen(`type ${text}`, () => this.#strike('type', [...text], 200));
  }

  /**
   * What the app does by itself.
   *
   * @param {'update' | 'answer' | 'fail' | 'linger'} order
   * @param {unknown} [detail]
   */
  meanwhile(order, detail) {
    return this.#listen(order, () => this.#page.ask(order, detail));
  }

  /** What the form would submit. */
  submitted() {
    return this.#page.ask('submitted');
  }

  /**
   * Keys go to the window, and so to the browser's own parts once the focus has left the page.
   *
   * @param {'key' | 'type'} verb
   * @param {string[]} keys
   * @param {number} delay
   */
  async #strike(verb, keys, delay) {
    for (const key of keys) {
      if (!(await this.#page.ask('hasFocus'))) throw new Error('The focus has left the page.');
      await this.#desktop.xdotool(verb, '--delay', String(delay), key);
    }
  }

  /**
   * @param {string} name
   * @param {() => Promise<unknown>} act
   */
  async #listen(name, act) {
    const speech = await this.#orca.listen(() => act().then(() => this.#page.ask('rest')));
    if (process.env.TRANSCRIPT) {
      const all = speech.map(({ say, isHeard }) => (isHeard ? say : `[cut: ${say}]`));
      console.log(`${name} → ${all.join(' | ')}`);
    }
    return speech.flatMap(({ say, isHeard }) => (isHeard ? say : [])).join(' | ');
  }
}
