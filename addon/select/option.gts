import { schedule } from '@ember/runloop';
import { modifier } from 'ember-modifier';

import { callHandler } from '../values/boundary.ts';
import { optionData, type OptionArgs } from './option-data.ts';
import { watchSelected } from './silent-moves.ts';

import type { SelectContext } from './context.ts';
import type { TOC } from '@ember/component/template-only';

export interface OptionSignature<Value, Rendered = HTMLOptionElement> {
  Element: Rendered;
  Args: OptionArgs<Value>;
  Blocks: { default: [value: Value] };
}

/** An option with the select that it belongs to. */
export type BoundOptionSignature = OptionSignature<unknown> & { Args: { context: SelectContext } };

type Args = OptionArgs<unknown>;
type Positional = [
  SelectContext,
  unknown,
  Args['disabled'],
  Args['label'],
  boolean,
  Args['onDisable'],
];

const register = modifier(
  (
    element: HTMLOptionElement,
    [context, value, disabled, label, hasBlock, onDisable]: Positional,
  ) => {
    const text = value === undefined ? (label ?? element.getAttribute('value')) : label;
    const data = optionData(context, { value, disabled, label: text }, hasBlock);
    watchSelected(element);
    // The test helpers read the label from here, as the block may show more.
    if (hasBlock && label) element.dataset['xLabel'] = String(label);
    if (context.registry.register(element, data) && onDisable) {
      schedule('afterRender', () =>
        callHandler('@onDisable', () => onDisable(data.value, data.disabled)),
      );
    }
  },
);

const Option: TOC<BoundOptionSignature> = <template>
  <option
    class="x-option"
    {{register @context @value @disabled @label (has-block) @onDisable}}
    ...attributes
  >{{yield @value}}</option>
</template>;

export default Option;
