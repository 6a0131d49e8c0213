import { domValueOf, keyOf } from '../values/identity.ts';
import { labelOf } from '../values/label.ts';
import { optional, type Optional } from '../values/optional.ts';
import { unwrap } from '../values/read.ts';

import type { SelectContext } from './context.ts';
import type { OptionData } from './registry.ts';

export interface OptionArgs<Value> {
  /**
   * What `@onChange` receives when the user chooses this option.
   * @default Its `value` attribute
   */
  value?: Value;
  /**
   * Its text, where it has no block. In XDropdownSelect, typing finds the option by it.
   * @default From its block, else from its value
   */
  label?: Optional<string | number>;
  /** The user cannot choose it. Disabling the chosen option does not change the value. */
  disabled?: boolean;
  /** Called when `@disabled` changes, either way, but not on the first render. */
  onDisable?: (value: Value, isDisabled: boolean) => unknown;
}

export function optionData(
  { state: { by, limits } }: SelectContext,
  args: OptionArgs<unknown>,
  hasBlock: boolean,
): OptionData {
  const value = unwrap(args.value) ?? null;
  return {
    value,
    key: keyOf(value, by),
    domValue: domValueOf(value, by),
    disabled: !!args.disabled,
    isPlain: args.value === undefined,
    label: hasBlock ? undefined : labelOf(optional(args.label) ?? value, limits),
  };
}
