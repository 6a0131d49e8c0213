import { hash } from '@ember/helper';
import { schedule } from '@ember/runloop';
import { modifier } from 'ember-modifier';

import { domValueOf, keyOf, type By } from './identity.ts';
import { labelOf } from './label.ts';
import { unwrap } from './read.ts';
import { isServer, type ServerMarks } from './server.ts';

import type { TOC } from '@ember/component/template-only';
import type { Registry } from './registry.ts';

export interface OptionSignature<Value> {
  Element: HTMLOptionElement;
  Args: {
    /** What picking this option reports. */
    value?: Value;
    /** The text, where there is no block. Default: the value. */
    label?: string | number;
    /** The option cannot be picked. It stays selected if it was. */
    disabled?: boolean;
    /** `@disabled` changed, either way. Not called on first render. */
    onDisable?: (value: Value, isDisabled: boolean) => unknown;
  };
  Blocks: { default: [value: Value] };
}

interface Parent {
  args: { by?: By };
  registry: Registry;
  serverMarks?: ServerMarks;
}

type Args = OptionSignature<unknown>['Args'];

const wasDisabled = new WeakMap<Element, boolean>();

const register = modifier(
  (
    element: HTMLOptionElement,
    [parent, given, disabled, onDisable]: [Parent, unknown, Args['disabled'], Args['onDisable']],
  ) => {
    const value = unwrap(given) ?? null;
    parent.registry.register(element, { value, key: keyOf(value, parent.args.by) });

    if (onDisable && wasDisabled.get(element) === !disabled)
      schedule('afterRender', () => onDisable(value, !!disabled));
    wasDisabled.set(element, !!disabled);
  },
);

const domValue = (value: unknown, parent: Parent) => domValueOf(unwrap(value), parent.args.by);
const text = (label: unknown, value: unknown) => labelOf(label ?? unwrap(value), 'XSelect');

const Option: TOC<OptionSignature<unknown> & { Args: { parent: Parent } }> = <template>
  <option
    class="x-option"
    value={{domValue @value @parent}}
    disabled={{@disabled}}
    selected={{if isServer (@parent.serverMarks.isSelected (hash value=@value))}}
    {{register @parent @value @disabled @onDisable}}
    ...attributes
  >
    {{~#if (has-block)}}{{yield @value}}{{else}}{{text @label @value}}{{/if~}}
  </option>
</template>;

export default Option;
