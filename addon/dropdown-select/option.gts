import { array } from '@ember/helper';
import { guidFor } from '@ember/object/internals';
import { schedule } from '@ember/runloop';
import Component from '@glimmer/component';

import { browserModifier } from '../dom/modifiers.ts';
import { isServer } from '../dom/platform.ts';
import { callHandler } from '../values/boundary.ts';
import { labelOf } from '../values/label.ts';
import { optional } from '../values/optional.ts';
import { unwrap } from '../values/read.ts';

import type { Popup } from '../popup/popup.ts';
import type { OptionSignature } from '../select/x-select.gts';
import type { Item } from '../values/items.ts';
import type { DropdownSelectModel } from './dropdown-select-model.ts';
import type { OptionRegistry } from './option-registry.ts';
import type { OptionSnapshot } from './read-options.ts';
import type { ComponentLike } from '@glint/template';

/** What the options of one block share. */
export interface BlockContext {
  readonly model: DropdownSelectModel;
  readonly registry: OptionRegistry;
  readonly popup: Popup;
  /** The element in the trigger where the chosen option renders its content, if it is to. */
  readonly valueSlot?: Element;
}

export type BoundOptionSignature = OptionSignature<unknown, HTMLDivElement> & {
  Args: { context: BlockContext; isUnlisted?: boolean };
};

/** What the two renderings of an `xs.Option` share. */
class BaseOption extends Component<BoundOptionSignature> {
  protected get item(): Item | undefined {
    return this.args.context.registry.itemOf(this);
  }

  protected get isChosen(): boolean {
    const { item } = this;
    return !!item && this.args.context.model.isChosen(item);
  }

  /** @param attribute its `value` attribute, which is its text where it has no other */
  protected snapshot(hasBlock: boolean, attribute?: string | null): OptionSnapshot {
    const { context, value, label, disabled, isUnlisted } = this.args;
    const own = value === undefined ? undefined : (unwrap(value) ?? null);
    const text = optional(label) ?? (hasBlock ? undefined : (own ?? attribute ?? ''));
    return {
      option: this,
      value: own,
      label: text === undefined ? undefined : labelOf(text, context.model.state.limits),
      disabled: !!disabled,
      isUnlisted,
    };
  }
}

const register = browserModifier(
  (element: HTMLElement, [option, hasBlock]: [BrowserOption, boolean]) =>
    option.register(element, hasBlock),
);

const visitPage = browserModifier((_: Element, [{ container }]: [OptionRegistry]) =>
  container!.visitPage(),
);

/** A row that the app's block renders. It tells the model of its arguments, and asks it for its state. */
class BrowserOption extends BaseOption {
  #wasDisabled?: boolean;

  /**
   * While the popup is closed, an option renders only if it could be the value, if its attributes
   * could make it so, or if the app is to hear of it. A table of controls would have thousands.
   */
  private get isRendered(): boolean {
    const { context, value, onDisable } = this.args;
    const isWanted = value === undefined || !!onDisable || context.model.state.isUnset;
    return isWanted || context.popup.shown.length > 0 || context.registry.couldBeChosen(value);
  }

  /**
   * What the element is for. Each purpose gets a new one, so that the app's modifiers run again as
   * the option becomes a row.
   */
  private get purpose(): 'row' | 'label' | 'attributes' {
    const { context, value } = this.args;
    if (context.popup.shown.length > 0) return 'row';

    const couldBeChosen = value !== undefined && context.registry.couldBeChosen(value);
    return couldBeChosen || this.isChosen ? 'label' : 'attributes';
  }

  private get hasContent(): boolean {
    return this.purpose !== 'attributes';
  }

  private get id(): string {
    return `x-option-${guidFor(this)}`;
  }

  private get valueSlot(): Element | undefined {
    return this.isChosen ? this.args.context.valueSlot : undefined;
  }

  private get isDisabled(): boolean {
    const { item } = this;
    return !!item && !this.args.context.model.canPick(item);
  }

  register(element: HTMLElement, hasBlock: boolean): void {
    const { context, onDisable } = this.args;
    const snapshot = this.snapshot(hasBlock, element.getAttribute('value'));
    context.registry.addOption(snapshot, element);

    if (onDisable && this.#wasDisabled === !snapshot.disabled) {
      const notify = () => onDisable(snapshot.value ?? null, snapshot.disabled);
      schedule('afterRender', () => callHandler('@onDisable', notify));
    }
    this.#wasDisabled = snapshot.disabled;
  }

  <template>
    {{#if this.isRendered}}
      {{#each (array this.purpose)}}
        {{! Modifiers run in page order, so this one comes before the app's. }}
        {{#unless @context.popup.shown}}<span {{visitPage @context.registry}}></span>{{/unless}}
        {{! template-lint-disable require-context-role }}
        <div
          class="x-dropdown__row {{@context.model.control.classes.row}}"
          id={{this.id}}
          role="option"
          data-row={{this.item.index}}
          data-label={{this.item.label}}
          aria-selected={{if this.isChosen "true" "false"}}
          aria-checked={{if @context.model.selection.isMultiple (if this.isChosen "true" "false")}}
          aria-disabled={{if this.isDisabled "true"}}
          {{register this (has-block)}}
          ...attributes
        >
          <div>{{#if this.hasContent}}{{#if (has-block)}}{{yield
                  @value
                }}{{else}}{{this.item.label}}{{/if}}{{/if}}</div>
        </div>
      {{/each}}
      {{#if this.valueSlot}}
        {{#in-element this.valueSlot insertBefore=null}}
          {{#if (has-block)}}{{yield @value}}{{else}}{{this.item.label}}{{/if}}
        {{/in-element}}
      {{/if}}
    {{/if}}
  </template>
}

/** A server has no popup. It renders the block in the trigger, where only the chosen options show. */
class ServerOption extends BaseOption {
  private register = (hasBlock: boolean): OptionSnapshot => {
    const snapshot = this.snapshot(hasBlock);
    this.args.context.registry.addOption(snapshot);
    return snapshot;
  };

  private get separator(): string {
    const { registry, model } = this.args.context;
    return registry.rows.find(model.isChosen)?.source === this ? '' : ', ';
  }

  <template>
    {{#if (this.register (has-block))}}
      {{#if this.isChosen}}
        {{this.separator}}{{#if (has-block)}}{{yield @value}}{{else}}{{this.item.label}}{{/if}}
      {{/if}}
    {{/if}}
  </template>
}

const Option: ComponentLike<BoundOptionSignature> = isServer ? ServerOption : BrowserOption;

export default Option;
