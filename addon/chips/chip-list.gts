import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { schedule } from '@ember/runloop';
import Component from '@glimmer/component';
import { cached, tracked } from '@glimmer/tracking';

import { isRightToLeft } from '../dom/direction.ts';
import { isByKeyOrReader } from '../dom/events.ts';
import { acceptKey, isShortcut, startsText } from '../dom/keys.ts';
import { browserModifier } from '../dom/modifiers.ts';
import { PressHold } from '../dom/press-hold.ts';
import { visuallyHidden } from '../dom/visually-hidden.ts';
import { ScreenReaderPause } from '../speech/screen-reader-pause.ts';
import { frozenWhile } from '../values/cached.ts';

import type { Entry } from '../search/entry-queue.ts';
import type { Item } from '../values/items.ts';
import type { ChipFocus } from './chip-focus.ts';
import type { ChipModel } from './chip-model.ts';

export interface ChipBlock {
  chip: [item: Item, value: unknown];
}

interface Signature {
  Args: { model: ChipModel; focus: ChipFocus };
  Blocks: { default: ChipBlock['chip'] };
}

interface Row {
  key: unknown;
  label: string;
  /** Absent for an entry that is no value. */
  item?: Item;
  pending?: Entry;
  isRefused?: boolean;
  /** `@canRemove` keeps it. */
  isFixed?: boolean;
  /** The value as the app passed it, which may be `"7"` where the item has `7`. */
  value?: unknown;
}

const hasButton = (row: Row): boolean => !row.isFixed;

/** The chips. Their buttons are one tab stop, and the arrows move among those. */
export default class ChipList extends Component<Signature> {
  /** The position of the tab stop among the buttons. */
  @tracked private current = 0;

  #focused?: { button: HTMLElement; fallbackPosition: number };

  readonly #press = new PressHold();
  readonly #pause = new ScreenReaderPause(this);
  readonly #rows = frozenWhile([this.#press, this.#pause], () => this.currentRows);

  @cached
  private get currentRows(): Row[] {
    const { selection, entry } = this.args.model;
    return [
      ...selection.chosen.map((item, i) => ({
        key: `value ${item.domValue}`,
        label: item.label,
        item,
        value: selection.values[i],
        isFixed: !selection.canRemove(item),
      })),
      ...entry.draft.setAside.map((label) => ({ key: `text ${label}`, label, isRefused: true })),
      ...entry.queue.entries.map((pending) => ({ key: pending, label: pending.text, pending })),
    ];
  }

  /** The rows as they are rendered, which a hold keeps for a moment. */
  @cached
  private get rows(): Row[] {
    return this.#rows();
  }

  /** Where each chip's button is among the buttons. */
  @cached
  private get positions(): Map<Row, number> {
    return new Map(this.rows.filter(hasButton).map((row, position) => [row, position]));
  }

  /** The last chip with a button has gone, and only that button is being held. */
  private get isLeaving(): boolean {
    return !this.currentRows.some(hasButton);
  }

  /** The chips are a toolbar, since in a plain list a screen reader keeps the arrow keys for itself. */
  private get roles(): { list?: string; chip?: string } {
    const isPlain =
      this.args.model.args.readonly || (this.rows.length > 0 && this.positions.size === 0);
    return isPlain ? {} : { list: 'toolbar', chip: 'none' };
  }

  #remove(index: number, event: UIEvent): void {
    // The index of a button that is only being held may be another chip's by now.
    if (this.isLeaving) return;

    const { item, label, pending } = this.rows[index]!;
    const { model } = this.args;
    const isLastButton = this.positions.size === 1 && isByKeyOrReader(event);
    if (isLastButton) this.#pause.start();
    else if (event.type === 'click') this.#press.untilDispatched(event);

    const { draft, focusAnnouncement, queue } = model.entry;
    focusAnnouncement.skip();
    if (item) model.selection.remove(item, event, index);
    else if (pending) queue.drop((entry) => entry === pending);
    else draft.setAside = draft.setAside.filter((entry) => entry !== label);
    if (isLastButton && model.control.isInPage && !(item && model.selection.has(item))) {
      this.args.focus.moveTo(1);
    }
  }

  #positionAt(index: number): number {
    return this.positions.get(this.rows[index]!)!;
  }

  private tabindexAt = (index: number): number =>
    this.#positionAt(index) === Math.min(this.current, this.positions.size - 1) ? 0 : -1;

  private onFocus = (index: number, event: Event): void => {
    this.current = this.#positionAt(index);
    this.#focused = { button: event.target as HTMLElement, fallbackPosition: this.current };
  };

  private onBlur = (event: Event): void => {
    // A button that blurs because it is removed stays in `#focused`, so that `keepFocus` can focus
    // its neighbour.
    const button = event.target as HTMLElement;
    schedule('afterRender', () => {
      if (button.isConnected && this.#focused?.button === button) this.#focused = undefined;
    });
  };

  /** The next chip may take the very element of one that a double click has removed. */
  private onClick = (index: number, event: UIEvent): void => {
    if (event.detail <= 1) this.#remove(index, event);
  };

  private onKey = (index: number, event: KeyboardEvent): void => {
    if (startsText(event) && !event.defaultPrevented) return this.args.model.control.focusInput();
    if (!acceptKey(event, ' ', 'Backspace', 'Delete') || isShortcut(event)) return;

    const forward = isRightToLeft(event.target as Element) ? -1 : 1;
    const position = this.#positionAt(index);
    const target = {
      ArrowRight: position + forward,
      ArrowLeft: position - forward,
      ArrowDown: position + 1,
      ArrowUp: position - 1,
      Home: 0,
      End: this.positions.size - 1,
    }[event.key];

    if (target !== undefined) {
      this.args.focus.moveTo(target);
    } else if (event.key === 'Backspace' || event.key === 'Delete') {
      if (this.#focused && event.key === 'Backspace') this.#focused.fallbackPosition = position - 1;
      this.#remove(index, event);
    } else {
      return;
    }
    event.preventDefault();
  };

  /** When the focused button is removed, for any reason, this focuses a neighbour. */
  private keepFocus = browserModifier((list: HTMLElement, [{ size }]: [Map<Row, number>]) => {
    this.args.focus.list = list;

    schedule('afterRender', () => {
      const focused = this.#focused;
      const { activeElement, body } = list.ownerDocument;
      if (focused && !focused.button.isConnected && activeElement === body) {
        this.#focused = undefined;
        this.args.focus.moveTo(Math.min(focused.fallbackPosition, size - 1));
      }
    });
  });

  <template>
    <ul
      class="x-chip-select__chips {{@model.control.classes.chips}}"
      role={{this.roles.list}}
      aria-label={{@model.messages.chips}}
      hidden={{unless this.rows.length true}}
      data-disabled={{if @model.args.disabled "true"}}
      {{this.keepFocus this.positions}}
    >
      {{#each this.rows key="key" as |row index|}}
        {{#let (unless row.isFixed this.isLeaving) as |isLeaving|}}
          <li
            class="x-chip {{@model.control.classes.chip}}"
            role={{this.roles.chip}}
            data-x-label={{row.label}}
            data-pending={{if row.pending "true"}}
            data-refused={{if row.isRefused "true"}}
            {{(if isLeaving visuallyHidden)}}
          >
            {{#unless isLeaving}}
              <span class="x-chip__label {{@model.control.classes.label}}">{{#if row.item}}{{yield
                    row.item
                    row.value
                  }}{{else}}{{row.label}}{{/if}}</span>
            {{/unless}}
            {{#unless (if row.isFixed true @model.args.readonly)}}
              {{! template-lint-disable no-positive-tabindex }}
              <button
                type="button"
                class="x-chip__remove {{@model.control.classes.remove}}"
                aria-label={{@model.messages.remove row.label}}
                tabindex={{this.tabindexAt index}}
                disabled={{@model.args.disabled}}
                {{on "click" (fn this.onClick index)}}
                {{on "keydown" (fn this.onKey index)}}
                {{on "focus" (fn this.onFocus index)}}
                {{on "blur" this.onBlur}}
              ><span aria-hidden="true">×</span></button>
            {{/unless}}
          </li>
        {{/let}}
      {{/each}}
    </ul>
  </template>
}
