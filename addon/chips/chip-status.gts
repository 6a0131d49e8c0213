import Component from '@glimmer/component';

import type { ChipModel } from './chip-model.ts';

/** Shows what the user has to act on, or else the last change. The announcer says them. */
export default class ChipStatus extends Component<{ Args: { model: ChipModel; hint?: string } }> {
  private get hint(): string | undefined {
    return this.args.hint ?? this.args.model.hint;
  }

  private get status(): string {
    return this.hint ?? this.args.model.changeMessage;
  }

  <template>
    <div
      class="x-chip-select__status {{@model.control.classes.status}}"
      data-quiet={{unless this.hint "true"}}
    >{{this.status}}</div>
  </template>
}
