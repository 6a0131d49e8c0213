import { registerDestructor } from '@ember/destroyable';
import Modifier from 'ember-modifier';

import { listen } from './listen.ts';
import { View } from './view.ts';

import type { Host } from './host.ts';

/** The one modifier that carries the selection to the `<select>`. */
export default class Connect extends Modifier<{
  Element: HTMLSelectElement;
  Args: { Positional: [Host] };
}> {
  #view?: View;

  override modify(select: HTMLSelectElement, [host]: [Host]): void {
    // Read here, so that the modifier runs again when a value or its identity changes.
    host.model.keysOf(host.model.values(select.multiple));

    if ('customValidity' in host.args) select.setCustomValidity(host.args.customValidity ?? '');

    // In an update, the options' own modifiers may be yet to run.
    if (this.#view) return this.#view.updateSoon();

    const life = new AbortController();
    this.#view = new View(select, host, life.signal);
    this.#view.update();
    listen(select, host, this.#view, life.signal);
    // With a reason, as making the default one is slow.
    registerDestructor(this, () => life.abort(0));
  }
}
