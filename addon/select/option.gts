import { schedule } from '@ember/runloop';
import { modifier } from 'ember-modifier';

import { optionData, type OptionArgs } from './option-data.ts';

import type { TOC } from '@ember/component/template-only';
import type { Host } from './host.ts';

export interface OptionSignature<Value> {
  Element: HTMLOptionElement;
  Args: OptionArgs<Value>;
  Blocks: { default: [value: Value] };
}

type Args = OptionArgs<unknown>;
type Positional = [Host, unknown, Args['disabled'], Args['label'], boolean, Args['onDisable']];

const register = modifier(
  (element: HTMLOptionElement, [host, value, disabled, label, hasBlock, onDisable]: Positional) => {
    const data = optionData(host, { value, disabled, label }, hasBlock);
    if (host.registry.register(element, data) && onDisable) {
      schedule('afterRender', () => onDisable(data.value, data.disabled));
    }
  },
);

const Option: TOC<OptionSignature<unknown> & { Args: { host: Host } }> = <template>
  <option
    class="x-option"
    {{register @host @value @disabled @label (has-block) @onDisable}}
    ...attributes
  >{{yield @value}}</option>
</template>;

export default Option;
