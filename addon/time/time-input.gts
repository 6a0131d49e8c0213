import { hash } from '@ember/helper';
import { on } from '@ember/modifier';
import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';

import { isComposing } from '../control/keys.ts';
import { serverAttribute } from '../control/modifiers.ts';
import { problem } from '../control/problem.ts';
import Dropdown from '../dropdown/dropdown.gts';

import type { CompositeControl } from '../control/composite-control.ts';
import type { Combobox } from '../dropdown/combobox.ts';
import type { TypedTime } from './typed-time.ts';

interface Signature {
  Element: HTMLInputElement;
  Args: {
    typed: TypedTime;
    control: CompositeControl;
    /** With this, the input has a popup. */
    dropdown?: { combobox: Combobox; label: string };
  };
}

/** The text input of an XTimeSelect, and the message under it. */
export default class TimeInput extends Component<Signature> {
  private readonly errorId = `x-time-${guidFor(this)}`;

  private get describedBy(): string {
    return [this.args.control.field?.describedBy, this.errorId].filter(Boolean).join(' ');
  }

  private get isInvalid(): boolean {
    return !!(this.args.typed.shownProblem ?? this.args.control.field?.invalid);
  }

  private onInput = (event: Event): void =>
    this.args.typed.type((event.target as HTMLInputElement).value);

  private onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && !isComposing(event)) this.args.typed.take(event);
  };

  <template>
    {{#if @dropdown}}
      <Dropdown
        @combobox={{@dropdown.combobox}}
        @control={{@control}}
        @label={{@dropdown.label}}
        @given={{(hash)}}
        class="x-time-select__input {{@control.classes.input}}"
        aria-autocomplete="none"
        aria-invalid={{if this.isInvalid "true"}}
        aria-describedby={{this.describedBy}}
        ...attributes
      />
    {{else}}
      <input
        type="text"
        class="x-time-select__input {{@control.classes.input}}"
        autocomplete="off"
        value={{@typed.text}}
        form={{@control.form}}
        aria-invalid={{if this.isInvalid "true"}}
        aria-describedby={{this.describedBy}}
        {{on "input" this.onInput}}
        {{on "keydown" this.onKeyDown}}
        {{serverAttribute "value" @typed.text}}
        {{problem @control.textProblem}}
        ...attributes
      />
    {{/if}}
    <div
      class="x-time-select__error {{@control.classes.error}}"
      id={{this.errorId}}
      role="alert"
    >{{@typed.shownProblem}}</div>
  </template>
}
