import { registerDestructor } from '@ember/destroyable';
import { isDevelopingApp, macroCondition } from '@embroider/macros';
import Modifier from 'ember-modifier';

import { checkArguments, checkUse, type Blocks } from '../dev/check.ts';
import { isServer } from '../dom/platform.ts';
import { listen } from './listen.ts';
import { ShownSelection } from './shown-selection.ts';
import { markBoundDefaults, watchSilentMoves } from './silent-moves.ts';

import type { SelectContext } from './context.ts';

/** The one modifier that carries the selection to the `<select>`. */
export default class SyncSelection extends Modifier<{
  Element: HTMLSelectElement;
  Args: { Positional: [SelectContext, Blocks] };
}> {
  #shown?: ShownSelection;

  override modify(select: HTMLSelectElement, [context, blocks]: [SelectContext, Blocks]): void {
    if (isServer) return;

    // These are read here, so that the modifier runs again when any of them changes.
    const { state, control } = context;
    void [state.keysOf(state.values(select.multiple)), control.customValidity, control.isRequired];
    void context.missingMessage;
    if (macroCondition(isDevelopingApp())) checkArguments('XSelect', context.args);

    // In an update, the options' own modifiers may be yet to run.
    if (this.#shown) return this.#shown.updateSoon();

    if (macroCondition(isDevelopingApp())) checkUse('XSelect', context.args, blocks);
    markBoundDefaults(select);

    const life = new AbortController();
    this.#shown = new ShownSelection(select, context, life.signal);
    this.#shown.update();
    context.itemOptions.completeOnFirstUse(select, life.signal, this.#shown.update);
    listen(select, context, this.#shown, life.signal);
    watchSilentMoves(select, this.#shown, life.signal);
    registerDestructor(this, () => life.abort());
  }
}
