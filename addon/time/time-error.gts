import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';

import DiscardButton from '../form/discard-button.gts';
import { replacesErrors } from '../form/one-error.ts';

import type { TimeModel } from './time-model.ts';

interface Signature {
  Args: { model: TimeModel };
  Blocks: { default: [describedBy: string | undefined, invalid: 'true' | undefined] };
}

/**
 * Puts the message about typed text under an input, and yields the attributes that tie the two. The
 * message is about what the user sees, so it takes the place of a field's errors.
 */
export default class TimeError extends Component<Signature> {
  private readonly id = `x-time-${guidFor(this)}`;

  /**
   * The message describes the input only after a blur, for a user who comes back. Before that the
   * announcer says it.
   */
  private get describedBy(): string | undefined {
    const { control, refusedMessage, refusedAt } = this.args.model;
    const ids = [
      control.field?.describedBy,
      refusedMessage && refusedAt?.type === 'blur' && this.id,
    ];
    return ids.filter(Boolean).join(' ') || undefined;
  }

  private get invalid(): 'true' | undefined {
    const { refusedMessage, control } = this.args.model;
    return refusedMessage || control.field?.invalid ? 'true' : undefined;
  }

  <template>
    {{yield this.describedBy this.invalid}}
    <div
      class="x-time-select__error {{@model.control.classes.error}}"
      id={{this.id}}
      {{replacesErrors (if @model.refusedMessage @model.control.field.id)}}
    >{{@model.refusedMessage}}</div>
    <DiscardButton
      @model={{@model}}
      @while={{@model.refusedMessage}}
      class="x-time-select__discard"
    />
  </template>
}
