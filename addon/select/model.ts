import { isDevelopingApp, macroCondition } from '@embroider/macros';
import { cached } from '@glimmer/tracking';

import { assertNoItemAsValue } from './assertions.ts';
import { AsyncArgument } from './async-argument.ts';
import { keyOf } from './identity.ts';
import { listItems, type ItemList, type Mapping } from './items.ts';
import { Selection } from './selection.ts';

import type { Limits } from './lists.ts';

type Host = ConstructorParameters<typeof Selection>[0] & { args: Mapping & { options?: unknown } };

/** All that follows from the arguments of a control with `@value` and `@options`. */
export class Model {
  readonly selection: Selection;
  readonly #options: AsyncArgument;

  constructor(
    private readonly host: Host,
    private readonly limits: Limits,
  ) {
    this.selection = new Selection(host, limits);
    this.#options = new AsyncArgument(host, 'options');
  }

  /** Never reads `@value`, so that a change of value leaves the options alone. */
  @cached
  get list(): ItemList {
    return listItems(this.#options.read().value, this.host.args, this.limits);
  }

  get isPending(): boolean {
    return this.selection.isPending || !!this.#options.read().isPending;
  }

  values(multiple: boolean): readonly unknown[] {
    const values = this.selection.values(multiple);
    if (macroCondition(isDevelopingApp())) {
      assertNoItemAsValue(this.limits.component, values, this.list.items, (some) =>
        this.keysOf(some),
      );
    }
    return values;
  }

  keysOf(values: readonly unknown[]): unknown[] {
    const { by } = this.host.args;
    return values.map((value) => keyOf(value, by));
  }
}
