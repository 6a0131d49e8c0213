import { domValueOf, keyOf } from '../values/identity.ts';
import { labelOf } from '../values/label.ts';
import { optional, type Optional } from '../values/optional.ts';
import { unwrap } from '../values/read.ts';

import type { SelectContext } from './context.ts';
import type { OptionData } from './registry.ts';

export interface OptionArgs<Value> {
  /** What picking this option reports. Default: its `value` attribute. */
  value?: Value;
  /** The text, where there is no block. Default: the value. */
  label?: Optional<string | number>;
  /** The option cannot be picked. It stays selected if it was. */
  disabled?: boolean;
  /** `@disabled` changed, either way. Not called on first render. */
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
