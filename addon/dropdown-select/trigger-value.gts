import Component from '@glimmer/component';

import { isServer } from '../dom/platform.ts';
import { summarySeparators, summedUp } from '../speech/phrases.ts';
import { cached } from '../values/cached.ts';
import { BlockContext } from './block-context.ts';
import BlockOptions from './block-options.gts';

import type { GroupBlock, HasBlock } from '../popup/popup-args.ts';
import type { Popup } from '../popup/popup.ts';
import type { Item } from '../values/items.ts';
import type { DropdownSelectModel } from './dropdown-select-model.ts';
import type { TOC } from '@ember/component/template-only';

export interface TriggerValueSignature {
  Args: { model: DropdownSelectModel; popup: Popup; hasBlock: HasBlock; placeholder?: string };
  Blocks: GroupBlock & { own: [xs: object]; option: [item: Item]; selected: [] };
}

/** A chosen item, as the trigger shows it. */
interface Shown {
  item: Item;
  separator: string;
  /** `<:option>` shows the item, in place of a label. */
  isMarkup?: boolean;
  label: string;
  /** The `xs.Option`'s own language and direction, if it has either. */
  language?: { lang?: string; dir?: string };
}

/** Renders its block into the registry's container. A server has none, and renders it in place. */
const InContainer: TOC<{
  Args: { container?: Element; isShown?: unknown };
  Blocks: { default: [] };
}> = <template>
  {{#if @container}}
    {{#in-element @container}}{{yield}}{{/in-element}}
  {{else}}
    <span hidden={{unless @isShown true}}>{{yield}}</span>
  {{/if}}
</template>;

/**
 * The value that the trigger shows, where a block has a part in it. In block form this also renders
 * the block, whose chosen option fills it.
 */
export default class TriggerValue extends Component<TriggerValueSignature> {
  private readonly context: BlockContext | undefined =
    this.args.model.registry &&
    new BlockContext(
      this.args.model,
      this.args.model.registry,
      this.args.popup,
      () => !!this.shows.block,
    );

  @cached
  private get shows(): { placeholder?: string; selected?: true; items?: Shown[]; block?: Shown } {
    const { model, hasBlock } = this.args;
    const { selection, registry } = model;
    if (selection.chosen.length === 0) return { placeholder: this.args.placeholder };
    if (hasBlock.selected && !hasBlock.trigger && !selection.isBlank) return { selected: true };

    // A server cannot read a label out of content.
    const isContent = (item: Item) => (!this.#showsLabels || isServer) && registry?.entryOf(item);
    const content = selection.chosen.find(isContent);
    const items = summedUp(selection.chosen).filter((item) => !isContent(item));
    const inOrder = content ? [content, ...items] : items;
    const labels = inOrder.map(({ labelIfAny }) => labelIfAny);
    const separators = summarySeparators(labels, selection.chosen.length, model.locale);
    const shown = inOrder.map((item, i) => this.#show(item, separators[i]!));
    return { block: content && shown.shift(), items: shown };
  }

  /** Many values need the room, and beside `<:trigger>` the value is only heard. */
  get #showsLabels(): boolean {
    return this.args.model.selection.isMultiple || !!this.args.hasBlock.trigger;
  }

  #show(item: Item, separator: string): Shown {
    const { model, hasBlock } = this.args;
    const entry = model.registry?.entryOf(item);
    // An option of the block needs no label, and nor does a value that it lacks.
    const isOfBlock = !!entry || (!!model.registry && item.isUnlisted);
    const isMarkup = !isOfBlock && hasBlock.option && (!this.#showsLabels || !item.labelIfAny);
    return {
      item,
      separator,
      label: isMarkup || isOfBlock ? item.labelIfAny : item.label,
      isMarkup,
      language: entry?.lang || entry?.dir ? entry : undefined,
    };
  }

  <template>
    {{#let this.shows as |shows|}}
      {{#if this.context}}
        {{#if (if shows.block this.context.valueSlot)}}
          <span
            lang={{shows.block.language.lang}}
            dir={{shows.block.language.dir}}
          >{{this.context.valueSlot}}</span>
        {{/if}}
        <InContainer @container={{@model.registry.container.element}} @isShown={{shows.block}}>
          <BlockOptions @context={{this.context}} @hasBlock={{@hasBlock}}>
            <:own as |xs|>{{yield xs to="own"}}</:own>
            <:group as |label|>{{yield label to="group"}}</:group>
          </BlockOptions>
        </InContainer>
      {{/if}}
      {{#each shows.items key="item.domValue" as |shown|}}
        {{shown.separator}}
        {{#if shown.isMarkup}}
          {{yield shown.item to="option"}}
        {{else if shown.language}}
          <span lang={{shown.language.lang}} dir={{shown.language.dir}}>{{shown.label}}</span>
        {{else}}
          {{shown.label}}
        {{/if}}
      {{else}}
        {{#if shows.selected}}{{yield to="selected"}}{{else}}{{shows.placeholder}}{{/if}}
      {{/each}}
    {{/let}}
  </template>
}
