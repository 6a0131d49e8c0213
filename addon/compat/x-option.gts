import Component from '@glimmer/component';

import { browserModifier } from '../dom/modifiers.ts';
import { keyOf } from '../values/identity.ts';
import { unwrap } from '../values/read.ts';
import { registered } from './choices.ts';
import { curlyAttributes, handlersNamed, refuseStringActions } from './legacy-args.ts';

import type { OptionSignature } from '../select/x-select.gts';
import type Owner from '@ember/owner';
import type { ComponentLike } from '@glint/template';

export interface CompatOptionSignature {
  Element: HTMLOptionElement;
  Args: {
    value?: unknown;
    /** The default, while the select's value is nothing. */
    selected?: boolean;
    disabled?: boolean;
    id?: string;
    name?: string;
    title?: string;
    class?: string;
    onDisable?: (value: never, isDisabled: boolean) => unknown;
    'on-disable'?: (value: never, isDisabled: boolean) => unknown;
  };
  Blocks: { default: [] };
}

interface Bound {
  core: { Option: ComponentLike<OptionSignature<unknown>> };
  select: { shownKeys: ReadonlySet<unknown>; refreshSoon(): void };
}

const register = browserModifier(
  (
    element: Element,
    [select, value, selected]: [Bound['select'], unknown, boolean | undefined],
  ) => {
    registered.set(element, { value: unwrap(value) ?? null, isMarked: !!selected });
    select.refreshSoon();
  },
);

const DISABLE = ['onDisable', 'on-disable'];

export default class CompatOption extends Component<CompatOptionSignature & { Args: Bound }> {
  constructor(owner: Owner, args: CompatOption['args']) {
    super(owner, args);
    refuseStringActions(args, DISABLE);
  }

  get allArgs(): object {
    return this.args;
  }

  get isSelected(): boolean {
    return this.args.select.shownKeys.has(keyOf(unwrap(this.args.value), undefined));
  }

  onDisable = (value: unknown, isDisabled: boolean): void => {
    for (const handler of handlersNamed(this.args, DISABLE)) {
      handler(value, isDisabled);
    }
  };

  <template>
    <@core.Option
      @value={{@value}}
      @disabled={{@disabled}}
      @onDisable={{this.onDisable}}
      id={{@id}}
      {{! @glint-expect-error: no standard attribute, but emberx-select set it }}
      name={{@name}}
      title={{@title}}
      class="{{@class}} {{if this.isSelected 'is-selected'}}"
      {{register @select @value @selected}}
      {{curlyAttributes this.allArgs}}
      ...attributes
    >{{yield}}</@core.Option>
  </template>
}
