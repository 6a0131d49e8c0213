import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';

import type { TimeModel } from './time-model.ts';

interface Signature {
  Args: { model: TimeModel };
  Blocks: { default: [describedBy: string, invalid: 'true' | undefined] };
}

/** Puts the message about typed text under an input, and yields the attributes that tie the two. */
export default class TimeError extends Component<Signature> {
  private readonly id = `x-time-${guidFor(this)}`;

  private get describedBy(): string {
    return [this.args.model.control.field?.describedBy, this.id].filter(Boolean).join(' ');
  }

  private get invalid(): 'true' | undefined {
    const { refusal, control } = this.args.model;
    return refusal || control.field?.invalid ? 'true' : undefined;
  }

  <template>
    {{yield this.describedBy this.invalid}}
    <div
      class="x-time-select__error {{@model.control.classes.error}}"
      id={{this.id}}
      role="alert"
    >{{@model.refusal}}</div>
  </template>
}
