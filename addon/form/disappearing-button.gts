import { on } from '@ember/modifier';
import Component from '@glimmer/component';

import { isByKeyOrReader } from '../dom/events.ts';
import { PressHold } from '../dom/press-hold.ts';
import { visuallyHidden } from '../dom/visually-hidden.ts';
import { ScreenReaderPause } from '../speech/screen-reader-pause.ts';
import { frozenWhile } from '../values/cached.ts';

import type { CompositeControl } from './composite-control.ts';

interface Signature<Cause> {
  Element: HTMLButtonElement;
  Args: {
    /** The button is shown while this is truthy. */
    while: Cause | false | undefined;
    onClick(event: MouseEvent): void;
  };
  Blocks: { default: [cause: Cause] };
}

/**
 * A button that disappears when pressed, such as Clear. It stays in the page, visually hidden,
 * until the click is over or a screen reader has left it.
 */
export default class DisappearingButton<Cause> extends Component<Signature<Cause>> {
  readonly #press = new PressHold();
  readonly #pause = new ScreenReaderPause(this);
  readonly #cause = frozenWhile([this.#press, this.#pause], () => this.args.while);

  private get cause(): Cause | false | undefined {
    return this.#cause();
  }

  private onClick = (event: MouseEvent): void => {
    if (isByKeyOrReader(event)) this.#pause.start();
    else this.#press.untilDispatched(event);
    this.args.onClick(event);
  };

  <template>
    {{#if this.cause}}
      {{! template-lint-disable no-positive-tabindex }}
      <button
        type="button"
        tabindex={{if @while "0" "-1"}}
        {{(unless @while visuallyHidden)}}
        {{on "click" this.onClick}}
        ...attributes
      >{{yield this.cause}}</button>
    {{/if}}
  </template>
}

/**
 * Makes the click handler of such a button. It focuses the control first, so that the focus is not
 * lost.
 */
export const focusFirst =
  (control: CompositeControl, action: (event: Event) => void) =>
  (event: Event): void => {
    // A label around the control would click the main part.
    event.preventDefault();
    control.focus();
    action(event);
  };
