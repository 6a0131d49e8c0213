import { scheduleOnce } from '@ember/runloop';
import Component from '@glimmer/component';
import { cached, tracked } from '@glimmer/tracking';

import { match } from '../values/matching.ts';
import { optionData } from './option-data.ts';

import type { SelectContext } from './context.ts';
import type { OptionSignature } from './option.gts';
import type { OptionData } from './registry.ts';

/**
 * Decides the `selected` attributes where no modifier runs. An option cannot
 * see those after it, so the first render marks exact matches, and a second
 * one settles look-alikes, equals and the placeholder.
 */
export class ServerMarks {
  @tracked private rendered?: ServerOption[];

  readonly #options = new Set<ServerOption>();
  readonly #context: SelectContext;

  constructor(context: SelectContext) {
    this.#context = context;
    scheduleOnce('afterRender', this.#renderAgain);
  }

  /** The keys to mark in the first render, and the options after it. `this` stands for the placeholder. */
  @cached
  get marked(): Set<unknown> {
    const { args, state, hasPlaceholder } = this.#context;
    const [whole, members] = state.selection;
    const choices = (this.rendered ?? [])
      .filter((option) => !option.isDestroying)
      .map((option) => ({ key: option.data(true).key, value: option as unknown }));

    // A plain `multiple` attribute is out of sight, so a list that is no option implies it.
    const multiple = args.multiple ?? (!!members && !match(choices, state.keysOf([whole]))[0]![0]);
    const keys = state.keysOf(state.values(multiple));
    const placeholder = hasPlaceholder && !multiple ? [{ key: null, value: this }] : [];
    const matched = match([...placeholder, ...choices], keys).flat();

    return new Set(
      this.rendered
        ? (matched[0] ? matched : placeholder).map(({ value }) => value)
        : [...keys, matched[0]?.value],
    );
  }

  get hasPlaceholder(): boolean {
    return this.marked.has(this);
  }

  has(option: ServerOption, key: unknown): boolean {
    if (!this.#options.has(option)) {
      this.#options.add(option);
      scheduleOnce('afterRender', this.#renderAgain);
    }
    return this.marked.has(option) || this.marked.has(key);
  }

  readonly #renderAgain = (): void => {
    this.rendered = [...this.#options];
  };
}

/** An option with all that a modifier would set bound as attributes. */
export class ServerOption extends Component<
  OptionSignature<unknown> & { Args: { context: SelectContext & { serverMarks?: ServerMarks } } }
> {
  data = (hasBlock: boolean): OptionData => optionData(this.args.context, this.args, hasBlock);

  isSelected = (key: unknown): boolean => this.args.context.serverMarks!.has(this, key);

  <template>
    {{#let (this.data (has-block)) as |data|}}
      <option
        class="x-option"
        value={{data.domValue}}
        disabled={{data.disabled}}
        selected={{this.isSelected data.key}}
        ...attributes
      >{{data.label}}{{yield @value}}</option>
    {{/let}}
  </template>
}
