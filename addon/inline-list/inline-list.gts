import { on } from '@ember/modifier';
import { guidFor } from '@ember/object/internals';
import { schedule } from '@ember/runloop';
import { isDevelopingApp, macroCondition } from '@embroider/macros';
import Component from '@glimmer/component';

import { warnOfRowLabels } from '../dev/row-labels.ts';
import { scrollTo } from '../dom/geometry.ts';
import { showText } from '../dom/input-text.ts';
import { acceptKey, isShortcut } from '../dom/keys.ts';
import { afterChange, browserModifier, setUp } from '../dom/modifiers.ts';
import DisappearingButton from '../form/disappearing-button.gts';
import { validity } from '../form/validity.ts';
import { AnySelect } from '../select/x-select.gts';
import Announcer from '../speech/announcer.ts';
import { asDeclared } from '../values/generics.ts';
import { optional, optionalNumber, type Optional } from '../values/optional.ts';
import { InlineRows } from './inline-rows.ts';
import { isAtEnd, keepScrolledTo, markRow } from './list-box.ts';
import { ListInput } from './list-input.ts';
import { ListSpeech, type SpeechArgs } from './list-speech.ts';

import type { HasBlock, PopupBlocks } from '../popup/popup-args.ts';
import type { Item } from '../values/items.ts';

interface Signature {
  Element: HTMLInputElement;
  Args: SpeechArgs & {
    hasBlock: HasBlock;
    /** What the list shows as selected. */
    value: unknown;
    required?: boolean;
    validationMessage?: Optional<string>;
    placeholder?: Optional<string>;
    /** A status message to show in place of the count. */
    statusMessage?: string;
    /** The browser changed the list's selection. */
    onChange(value: unknown, event: Event): void;
  };
  Blocks: Pick<PopupBlocks, 'option' | 'empty'> & { beside: []; below: [] };
}

/** The select's `@options` are our `Item`s, so those are what it yields. */
const asItem = asDeclared<Item>;

/**
 * A search input over a native list box. In an XFilterSelect the list holds the value and submits
 * it. In a filterable XChipSelect it only offers.
 */
export default class InlineList extends Component<Signature> {
  private readonly listId = `x-filter-${guidFor(this)}`;
  private readonly inline: InlineRows = new InlineRows(this.args.model);
  private readonly input: ListInput = new ListInput(this.args.model, this.inline);
  readonly #rendered: { list?: HTMLSelectElement; empty?: Element } = {};
  private readonly speech: ListSpeech = new ListSpeech(
    this.args,
    this.inline,
    this.input,
    this.#rendered,
  );
  /** Where the user has scrolled to. */
  #place?: { query: string; top: number; count: number };

  private get size(): number {
    // With a size of 1 the select would be a drop-down.
    return Math.max(2, optionalNumber(this.args.model.args.size) ?? 8);
  }

  private get status(): string {
    const { model, statusMessage } = this.args;
    return this.speech.confirmation ?? statusMessage ?? model.duplicateMessage ?? this.speech.count;
  }

  /** Enter asks again after a failure, unless it has something to take. */
  private get isRetried(): boolean {
    const { model } = this.args;
    return !!model.source.failure && !model.results.enterTarget && !model.entry.newWord;
  }

  private isDisabled = (item: unknown): boolean => !this.args.model.selection.canPick(asItem(item));

  private onInput = (event: Event): void => {
    this.args.model.entry.type((event.target as HTMLInputElement).value, event);
    scrollTo(this.#rendered.list!, 0);
  };

  private onInputKey = (event: KeyboardEvent): void => {
    if (!acceptKey(event) || isShortcut(event)) return;

    if (event.key === 'ArrowDown') {
      const list = this.#rendered.list!;
      event.preventDefault();
      list.focus();
      // Under `appearance: base-select` it is an option that takes the keys.
      (list.selectedOptions[0] ?? list.querySelector('option:enabled'))?.focus();
    } else if (event.key === 'Enter') {
      if (this.args.model.entry.draft.text) event.preventDefault();
      if (this.isRetried) this.args.model.entry.unsettled.retry(event);
      else if (!this.args.model.args.readonly) this.input.enterText(event);
      if (this.args.model.entry.isTextCommitted) (event.target as HTMLInputElement).select();
    }
  };

  private retry = (event: Event): void => {
    // The retry button is about to disappear, so the list takes the focus.
    this.#rendered.list!.focus();
    this.args.model.entry.unsettled.retry(event);
  };

  private listMoreAtEnd = (): void => {
    const list = this.#rendered.list;
    if (!list?.isConnected) return;

    this.#place = { query: this.args.model.results.query, top: list.scrollTop, count: list.length };
    if (isAtEnd(list)) this.inline.listMore();
  };

  /**
   * Keeps the scroll position as the list grows. It waits for another render, in which the select
   * builds its rows.
   */
  private afterListing = (): void => {
    schedule('afterRender', () => {
      const place = this.#place;
      const hasGrown =
        place?.query === this.args.model.results.query && this.#rendered.list!.length > place.count;
      if (hasGrown) keepScrolledTo(this.#rendered.list!, place.top);
      // A short page leaves nothing to scroll.
      if (this.args.model.source.hasMore) this.listMoreAtEnd();

      if (macroCondition(isDevelopingApp())) {
        const { model, hasBlock } = this.args;
        const { isConnected, options } = this.#rendered.list!;
        const items = isConnected && hasBlock.option ? this.inline.rows : [];
        // The select may be a render behind its rows.
        const drawn = items
          .map((item, index) => ({ item, content: options[index] }))
          .filter(({ item, content }) => content?.dataset['xLabel'] === item.labelIfAny);
        warnOfRowLabels(model.control.component, model.args, drawn);
      }
    });
  };

  private connectEmpty = browserModifier((empty: Element) => void (this.#rendered.empty = empty));

  private connectList = browserModifier((list: HTMLSelectElement) => {
    const { onKeyDown, onMouse, onBlur } = this.input;
    const life = new AbortController();
    const { signal } = life;

    this.#rendered.list = list;
    list.addEventListener('keydown', onKeyDown, { signal });
    list.addEventListener('scroll', this.listMoreAtEnd, { signal });
    list.addEventListener('focusin', this.args.model.source.ask, { signal });
    list.addEventListener('focus', this.speech.focusAnnouncement.onFocus, { signal });
    list.addEventListener('blur', () => schedule('actions', onBlur), { signal });
    for (const type of ['mousedown', 'mousemove', 'mouseup', 'click'] as const) {
      list.addEventListener(type, onMouse, { signal });
    }
    return () => life.abort();
  });

  <template>
    <input
      type="search"
      class="x-filter-select__input {{@model.control.classes.input}}"
      autocomplete="off"
      autocorrect="off"
      autocapitalize="off"
      spellcheck="false"
      enterkeyhint={{@model.control.enterKeyHint}}
      placeholder={{optional @placeholder}}
      id={{@model.control.field.id}}
      aria-describedby={{@model.control.field.describedBy}}
      data-field={{@model.control.field.id}}
      form={{@model.control.form}}
      disabled={{@model.args.disabled}}
      readonly={{@model.args.readonly}}
      aria-controls={{this.listId}}
      aria-invalid={{if @model.control.field.invalid "true"}}
      aria-required={{if @model.control.isRequired "true"}}
      {{showText @model.entry.draft.text}}
      {{on "focus" @model.source.ask}}
      {{on "input" this.onInput}}
      {{on "keydown" this.onInputKey}}
      {{validity @model.control.textValidationMessage}}
      {{setUp @model.control.main}}
      ...attributes
    />
    <div class="x-filter-select__body {{@model.control.classes.body}}">
      {{#let
        (component
          AnySelect
          options=this.inline.options
          optionDisabled=this.isDisabled
          value=@value
          onChange=@onChange
          by=@model.state.by
          multiple=@model.results.rowsToggle
          keepUnlisted=true
          size=this.size
          name=(unless @model.results.hasChips @model.control.name)
          form=@model.control.form
          field=@model.control.partField
          required=@required
          customValidity=@validationMessage
          disabled=@model.args.disabled
          readonly=@model.args.readonly
          loading=@model.results.isControlBusy
        )
        (unless @model.results.hasChips (modifier setUp @model.control.hiddenField))
        as |List hiddenField|
      }}
        {{#if @hasBlock.option}}
          <List
            class="x-filter-select__list {{@model.control.classes.list}}"
            id={{this.listId}}
            aria-label={{@model.messages.list}}
            data-stale={{if @model.source.isStale "true"}}
            {{this.connectList}}
            {{markRow this.input.markedIndex this.inline.rows}}
            {{hiddenField}}
          >
            <:option as |item|>{{yield
                (asItem item)
                (@model.results.partsOf (asItem item))
                to="option"
              }}</:option>
          </List>
        {{else}}
          <List
            class="x-filter-select__list {{@model.control.classes.list}}"
            id={{this.listId}}
            aria-label={{@model.messages.list}}
            data-stale={{if @model.source.isStale "true"}}
            {{this.connectList}}
            {{markRow this.input.markedIndex this.inline.rows}}
            {{hiddenField}}
          />
        {{/if}}
      {{/let}}
      {{yield to="beside"}}
    </div>
    <div
      class="x-filter-select__status {{@model.control.classes.status}}"
      {{Announcer this.speech.announcements}}
      {{afterChange this.afterListing this.inline.listed}}
    >{{this.status}}</div>
    <DisappearingButton
      @while={{@model.entry.unsettled.canRetry}}
      @onClick={{this.retry}}
      class="x-filter-select__retry {{@model.control.classes.retry}}"
    >{{@model.messages.retry}}</DisappearingButton>
    {{yield to="below"}}
    {{#if (if @hasBlock.empty (unless @model.duplicateMessage @model.results.isEmpty))}}
      <div
        class="x-filter-select__empty {{@model.control.classes.empty}}"
        {{this.connectEmpty}}
      >{{yield to="empty"}}</div>
    {{/if}}
  </template>
}
