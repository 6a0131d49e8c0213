import Component from '@glimmer/component';

import type { ChipModel } from './chip-model.ts';

/** Shows the status message, or else the last change. The announcer is what says them. */
export default class ChipStatus extends Component<{
  Args: { model: ChipModel; statusMessage?: string };
}> {
  private get statusMessage(): string | undefined {
    return this.args.statusMessage ?? this.args.model.statusMessage;
  }

  private get text(): string {
    return this.statusMessage ?? this.args.model.changeMessage;
  }

  /** The chips themselves show any change, but not that there was none. */
  private get isQuiet(): boolean {
    return !this.statusMessage && this.args.model.repeated.length === 0;
  }

  <template>
    <div
      class="x-chip-select__status {{@model.control.classes.status}}"
      data-quiet={{if this.isQuiet "true"}}
    >{{this.text}}</div>
  </template>
}
