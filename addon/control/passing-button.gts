import { on } from '@ember/modifier';
import Component from '@glimmer/component';

import { PressHold } from './press-hold.ts';

interface Signature<Cause> {
  Element: HTMLButtonElement;
  Args: {
    /** It is there while this is truthy. */
    while: Cause | false | undefined;
    onClick(event: MouseEvent): void;
  };
  Blocks: { default: [cause: Cause] };
}

/** A button that goes as it is pressed, but not before its click has been dispatched. */
export default class PassingButton<Cause> extends Component<Signature<Cause>> {
  private readonly hold = new PressHold();
  readonly #cause = this.hold.steady(() => this.args.while);

  private get cause(): Cause | false | undefined {
    return this.#cause();
  }

  private onClick = (event: MouseEvent): void => {
    this.hold.untilDispatched(event);
    this.args.onClick(event);
  };

  <template>
    {{#if this.cause}}
      <button type="button" {{on "click" this.onClick}} ...attributes>{{yield this.cause}}</button>
    {{/if}}
  </template>
}
