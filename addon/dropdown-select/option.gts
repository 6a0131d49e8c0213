import { guidFor } from '@ember/object/internals';
import { schedule } from '@ember/runloop';
import Component from '@glimmer/component';

import { browserModifier } from '../dom/modifiers.ts';
import { isServer } from '../dom/platform.ts';
import { callHandler } from '../values/boundary.ts';
import { labelOf } from '../values/label.ts';
import { optional } from '../values/optional.ts';
import { unwrap } from '../values/read.ts';

import type { OptionSignature } from '../select/x-select.gts';
import type { DropdownSelectModel } from './dropdown-select-model.ts';
import type { OptionSnapshot } from './option-registry.ts';
import type { ComponentLike } from '@glint/template';

export type BoundOptionSignature = OptionSignature<unknown, HTMLDivElement> & {
  Args: {
    model: DropdownSelectModel;
    /** The element in the trigger where the chosen option renders its content a second time. */
    valueSlot?: Element;
    isUnlisted?: boolean;
  };
};

/** What the two renderings of an `xs.Option` share. */
class BaseOption extends Component<BoundOptionSignature> {
  protected get isChosen(): boolean {
    const { model } = this.args;
    const item = model.registry!.itemOf(this);
    return !!item && model.isChosen(item);
  }

  protected get label(): string | undefined {
    return this.args.model.registry!.itemOf(this)?.label;
  }

  /** @param attribute its `value` attribute, which is its text where it has no other */
  protected snapshot(hasBlock: boolean, attribute?: string | null): OptionSnapshot {
    const { value, label, disabled, isUnlisted } = this.args;
    const own = value === undefined ? undefined : (unwrap(value) ?? null);
    const text = optional(label) ?? (hasBlock ? undefined : (own ?? attribute ?? ''));
    return {
      value: own,
      label: text === undefined ? undefined : labelOf(text, this.args.model.state.limits),
      disabled: !!disabled,
      isUnlisted,
    };
  }
}

/** A row that the app's block renders. It tells the model of its arguments, and asks it for its state. */
class BrowserOption extends BaseOption {
  private readonly id = `x-option-${guidFor(this)}`;
  #wasDisabled?: boolean;

  private get valueSlot(): Element | undefined {
    return this.isChosen ? this.args.valueSlot : undefined;
  }

  private get isDisabled(): boolean {
    const { model } = this.args;
    const item = model.registry!.itemOf(this);
    return !!item && !model.canPick(item);
  }

  private register = browserModifier((element: HTMLElement, [hasBlock]: [boolean]) => {
    const { model, onDisable } = this.args;
    const snapshot = this.snapshot(hasBlock, element.getAttribute('value'));
    model.registry!.register(this, snapshot, element);

    if (onDisable && this.#wasDisabled === !snapshot.disabled) {
      const notify = () => onDisable(snapshot.value ?? null, snapshot.disabled);
      schedule('afterRender', () => callHandler('@onDisable', notify));
    }
    this.#wasDisabled = snapshot.disabled;
  });

  <template>
    {{! template-lint-disable require-context-role }}
    <div
      class="x-dropdown__row {{@model.control.classes.row}}"
      id={{this.id}}
      role="option"
      aria-selected={{if this.isChosen "true" "false"}}
      aria-checked={{if @model.selection.isMultiple (if this.isChosen "true" "false")}}
      aria-disabled={{if this.isDisabled "true"}}
      {{this.register (has-block)}}
      ...attributes
    >
      <div>{{#if (has-block)}}{{yield @value}}{{else}}{{this.label}}{{/if}}</div>
    </div>
    {{#if this.valueSlot}}
      {{#in-element this.valueSlot insertBefore=null}}
        {{#if (has-block)}}{{yield @value}}{{else}}{{this.label}}{{/if}}
      {{/in-element}}
    {{/if}}
  </template>
}

/** A server has no popup. It renders the block in the trigger, where only the chosen options show. */
class ServerOption extends BaseOption {
  private register = (hasBlock: boolean): OptionSnapshot => {
    const snapshot = this.snapshot(hasBlock);
    this.args.model.registry!.register(this, snapshot);
    return snapshot;
  };

  private get separator(): string {
    const { registry, isChosen } = this.args.model;
    return registry!.rows.find(isChosen)?.source === this ? '' : ', ';
  }

  <template>
    {{#if (this.register (has-block))}}
      {{#if this.isChosen}}
        {{this.separator}}{{#if (has-block)}}{{yield @value}}{{else}}{{this.label}}{{/if}}
      {{/if}}
    {{/if}}
  </template>
}

const Option: ComponentLike<BoundOptionSignature> = isServer ? ServerOption : BrowserOption;

export default Option;
