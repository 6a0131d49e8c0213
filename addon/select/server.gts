import { scheduleOnce } from '@ember/runloop';
import Component from '@glimmer/component';
import { cached, tracked } from '@glimmer/tracking';

import { serverAttribute } from '../dom/modifiers.ts';
import { match, type Choice } from '../values/matching.ts';
import { optionData } from './option-data.ts';

import type { Marks, SelectContext } from './context.ts';
import type { BoundOptionSignature } from './option.gts';
import type { OptionData } from './registry.ts';

/** Stands for the placeholder among the marked options, as it has no component. */
const PLACEHOLDER = Symbol('placeholder');

/**
 * Decides the `selected` attributes where no modifier runs. An option cannot
 * see those after it, so the first render marks exact matches, and a second
 * one settles look-alikes, equals and the placeholder.
 */
export class ServerMarks implements Marks {
  @tracked private rendered?: ServerOption[];

  readonly #options = new Set<ServerOption>();
  readonly #context: SelectContext;

  constructor(context: SelectContext) {
    this.#context = context;
    scheduleOnce('afterRender', this.#renderAgain);
  }

  /** What is marked `selected`: keys in the first render, and options after it. */
  @cached
  get marked(): Set<unknown> {
    const { args, state, hasPlaceholder } = this.#context;
    const { whole, members } = state.held;
    const choices: Choice[] = (this.rendered ?? [])
      .filter((option) => !option.isDestroying)
      .map((option) => ({ key: option.data(true).key, value: option }));

    // A server cannot see a plain `multiple` attribute, so a value that is a list, and no option,
    // implies it.
    const isOption = match(choices, state.keysOf([whole])).flat().length > 0;
    const multiple = args.multiple ?? (members !== undefined && !isOption);

    const keys = state.keysOf(state.values(multiple));
    const placeholder = hasPlaceholder && !multiple ? [{ key: null, value: PLACEHOLDER }] : [];
    const matched = match([...placeholder, ...choices], keys).flat();

    if (!this.rendered) return new Set([...keys, ...matched.map(({ value }) => value)]);
    return new Set((matched.length > 0 ? matched : placeholder).map(({ value }) => value));
  }

  get hasPlaceholder(): boolean {
    return this.marked.has(PLACEHOLDER);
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
export class ServerOption extends Component<BoundOptionSignature> {
  data = (hasBlock: boolean): OptionData => optionData(this.args.context, this.args, hasBlock);

  isSelected = (key: unknown): boolean => this.args.context.serverMarks!.has(this, key);

  <template>
    {{#let (this.data (has-block)) as |data|}}
      <option
        class="x-option"
        value={{data.domValue}}
        disabled={{data.disabled}}
        selected={{this.isSelected data.key}}
        {{serverAttribute "selected" (this.isSelected data.key)}}
        ...attributes
      >{{data.label}}{{yield @value}}</option>
    {{/let}}
  </template>
}
