import { scheduleOnce } from '@ember/runloop';
import { cached, tracked } from '@glimmer/tracking';

import { match, type Choice } from './matching.ts';

import type { SelectState } from './view.ts';

export const isServer = typeof HTMLSelectElement === 'undefined';

/**
 * Decides the `selected` attributes where no modifier runs. An option of a
 * block cannot see those after it, so the first render marks exact matches and
 * a second one settles look-alikes and the placeholder.
 */
export class ServerMarks {
  /** The first option to ask for each key, in this render. */
  @tracked private owners = new Map<unknown, object>();
  readonly #seen = new Map<object, Choice>();

  constructor(private readonly state: SelectState & { args: { multiple?: boolean } }) {}

  /** The keys to mark. A plain `multiple` attribute is out of sight, so a list that is no option implies it. */
  @cached
  private get keys(): { wanted: Set<unknown>; isMatched: boolean; isMultiple: boolean } {
    const { args, model, hasPlaceholder } = this.state;
    const { whole, members } = model.selection.given;
    void this.owners;

    const choices = [...this.#seen.values(), ...model.list.items];
    const isMultiple =
      args.multiple ?? (!!members && !match(choices, model.keysOf([whole]))[0]!.length);
    if (hasPlaceholder && !isMultiple) choices.unshift({ value: null, key: null });

    const keys = model.keysOf(model.selection.values(isMultiple));
    const matched = match(choices, keys)
      .flat()
      .map((position) => choices[position]!.key);
    return {
      wanted: new Set([...keys, ...matched]),
      isMatched: matched.some((key) => key !== null),
      isMultiple,
    };
  }

  get showsPlaceholder(): boolean {
    return this.state.hasPlaceholder && !this.keys.isMultiple && !this.keys.isMatched;
  }

  /** `option` is any object that stays the same for one `<option>`. */
  isSelected = (option: { value: unknown }): boolean => {
    const [key] = this.state.model.keysOf([option.value]);

    if (!('key' in option) && !this.#seen.has(option)) {
      this.#seen.set(option, { value: option.value, key });
      scheduleOnce('afterRender', this.#renderAgain);
    }
    if (!this.owners.has(key)) this.owners.set(key, option);

    return (
      this.owners.get(key) === option &&
      this.keys.wanted.has(key) &&
      !(key === null && this.showsPlaceholder)
    );
  };

  readonly #renderAgain = (): void => {
    this.owners = new Map();
  };
}
