import { Item, type Mapping } from '../values/items.ts';

import type { Limits } from '../values/lists.ts';
import type { Entry } from './read-options.ts';

/** An `xs.Option` as an item. Its `source` is the component, which goes to no function of the app's. */
export class BlockItem extends Item {
  override isBare = true;

  /**
   * @param isOwnItem the value is an item too, as it is unless `@optionValue` tells the two apart
   */
  constructor(
    { option, value, label, disabled, group, isGroupDisabled }: Entry,
    index: number,
    mapping: Pick<Mapping, 'by'> & Limits,
    private readonly isOwnItem: boolean,
  ) {
    super(
      option,
      index,
      {
        ...mapping,
        optionValue: () => value,
        optionLabel: () => label,
        optionDisabled: () => disabled,
      },
      group === undefined ? undefined : { label: group, index: 0, disabled: !!isGroupDisabled },
    );
  }

  override get appItem(): unknown {
    return this.isOwnItem ? (this.value ?? undefined) : undefined;
  }
}
