import { array } from '@ember/helper';
import { guidFor } from '@ember/object/internals';
import { schedule } from '@ember/runloop';
import Component from '@glimmer/component';

import { browserModifier } from '../dom/modifiers.ts';
import { isServer } from '../dom/platform.ts';
import { callHandler } from '../values/boundary.ts';
import { isPickable, type Item } from '../values/items.ts';
import { labelOf } from '../values/label.ts';
import { optional } from '../values/optional.ts';
import { unwrap } from '../values/read.ts';

import type { OptionSignature } from '../select/x-select.gts';
import type { BlockContext } from './block-context.ts';
import type { OptionRegistry } from './option-registry.ts';
import type { OptionSnapshot } from './read-options.ts';
import type { ComponentLike } from '@glint/template';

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
    return !!item && this.args.context.model.selection.isChosen(item);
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
    return (
      context.needsEveryOption ||
      value === undefined ||
      !!onDisable ||
      context.registry.couldBeChosen(value)
    );
  }

  private get isRow(): boolean {
    return this.args.context.isOpen;
  }

  /** Its content is rendered while the popup is closed, for the label to be read from. */
  private get hasContent(): boolean {
    const { context, value } = this.args;
    return (value !== undefined && context.registry.couldBeChosen(value)) || this.isChosen;
  }

  /** `aria-checked`, since screen readers do not say "selected" of a row. */
  private get checked(): string | undefined {
    return this.args.context.model.selection.isMultiple ? this.selected : undefined;
  }

  private get selected(): string {
    return String(this.isChosen);
  }

  private get id(): string {
    return `x-option-${guidFor(this)}`;
  }

  private get valueSlot(): Element | undefined {
    const { context } = this.args;
    return this.isChosen && context.showsContent() ? context.valueSlot : undefined;
  }

  private get disabled(): 'true' | undefined {
    const { item } = this;
    return item && !isPickable(item) ? 'true' : undefined;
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
      {{#if this.isRow}}
        {{! template-lint-disable require-context-role }}
        <div
          class={{@context.rowClass}}
          id={{this.id}}
          role="option"
          aria-selected={{this.selected}}
          aria-checked={{this.checked}}
          aria-disabled={{this.disabled}}
          {{register this (has-block)}}
          ...attributes
        ><div>{{#if (has-block)}}{{yield @value}}{{else}}{{this.item.label}}{{/if}}</div></div>
      {{else}}
        {{! The span's modifier has to run before any in the content, so the list makes both anew when that comes. }}
        {{#each (array this.hasContent) as |hasContent|}}
          <span {{visitPage @context.registry}}></span>
          <div class={{@context.rowClass}} {{register this (has-block)}} ...attributes>
            <div>{{#if hasContent}}{{yield @value}}{{/if}}</div>
          </div>
        {{/each}}
      {{/if}}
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
    return registry.rows.find(model.selection.isChosen)?.source === this ? '' : ', ';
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
