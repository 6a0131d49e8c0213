import { concat } from '@ember/helper';
import { on } from '@ember/modifier';
import { schedule } from '@ember/runloop';
import Component from '@glimmer/component';

import { adoptStyles } from '../dom/adopted-styles.ts';
import { afterDispatch, onOutsidePress } from '../dom/events.ts';
import { afterChange, browserModifier } from '../dom/modifiers.ts';
import { visuallyHidden } from '../dom/visually-hidden.ts';
import { frozenWhile } from '../values/cached.ts';
import { markActive, unmarkActive } from './active-descendant.ts';
import { BASE_STYLES } from './base-styles.ts';
import HeaderOrFooter from './header-or-footer.gts';
import { showAt } from './position.ts';
import { HEADER_OR_FOOTER, indexOf, syncRowControls } from './row-elements.ts';

import type { ClassNames } from '../dom/classes.ts';
import type { OpenList } from './open-list.ts';
import type { HasBlock, HeaderAndFooterBlocks } from './popup-args.ts';
import type { Popup } from './popup.ts';
import type { Rows } from './rows.ts';

interface Signature {
  Args: { popup: Popup; list: OpenList; label: string; hasBlock: HasBlock; classes: ClassNames };
  Blocks: HeaderAndFooterBlocks & { rows: []; empty: [] };
}

const rowOf = (event: Event) => (event.target as Element).closest<HTMLElement>('[data-row]');
const isEnabled = (row: Element | null): row is HTMLElement =>
  !!row && !row.hasAttribute('aria-disabled');

const STEADY_PIXELS = 5;

/**
 * The elements in a popup that handle their own clicks. A check box that only draws the row's state
 * does not.
 */
const OWN_CLICKS = `.x-dropdown :is(button, a[href]), :is(.x-dropdown__actions, ${HEADER_OR_FOOTER}) :is(input, label, summary)`;

/** The elements in a popup that need the focus to be of any use. */
const OWN_FOCUS = `${HEADER_OR_FOOTER} :is(input, select, textarea, [contenteditable])`;

/** The popup's element: it is shown and positioned as it renders, and handles the pointer. */
export default class PopupBox extends Component<Signature> {
  #pointer?: string;
  #press?: { row: HTMLElement; x: number; y: number };
  #sizes?: ResizeObserver;
  /** `@align` is read once, so that the `show` modifier never runs again. */
  readonly #isAtEnd = this.args.popup.owner.args.align === 'end';

  readonly #status = frozenWhile(this.args.popup.holds, () => {
    const { isEmpty, statusMessage, retry } = this.rows;
    return { isEmpty: isEmpty && this.args.hasBlock.empty, text: statusMessage, retry };
  });

  private get status(): { isEmpty?: boolean; text?: string; retry?: Rows['retry'] } {
    return this.#status();
  }

  private get rows(): Rows {
    return this.args.popup.owner.rows;
  }

  /** The popup has closed, and stays rendered only for a screen reader. */
  private get isLeaving(): boolean {
    const { popup, list } = this.args;
    return popup.pause.isOn && popup.list !== list;
  }

  private show = browserModifier((element: HTMLElement) => {
    const life = new AbortController();
    const { popup, list } = this.args;
    const listElement = (list.element = element.querySelector('.x-dropdown__list') as HTMLElement);

    adoptStyles(element, BASE_STYLES);
    showAt(element, popup.box, life.signal, this.#isAtEnd);
    onOutsidePress([popup.box, element], life.signal, popup.close);

    const changes = new MutationObserver(() => syncRowControls(listElement));
    changes.observe(listElement, {
      childList: true,
      subtree: true,
      attributeFilter: ['aria-selected'],
    });
    syncRowControls(listElement);
    this.#sizes = new ResizeObserver(() => listElement.isConnected && list.onResize());

    return () => {
      life.abort();
      changes.disconnect();
      this.#sizes!.disconnect();
      unmarkActive(popup.control!);
      schedule('actions', popup.closeUnlessInteractive);
    };
  });

  private layOut = (): void => {
    const { popup, list } = this.args;
    if (!list.element?.isConnected) return;

    if (list === popup.list) markActive(list, popup.control!);
    list.layOut();
    for (const run of list.element.children) this.#sizes!.observe(run);
  };

  private onScroll = (): void => {
    if (this.args.list.element?.isConnected) this.args.list.onScroll();
  };

  private onPointerDown = (event: PointerEvent): void => {
    const row = rowOf(event);
    this.#press = row ? { row, x: event.clientX, y: event.clientY } : undefined;
    if (row) this.args.popup.press.untilRelease(event);
  };

  /** A press in the popup must not take the focus from the control. */
  private keepFocus = (event: Event): void => {
    if (!(event.target as Element).closest(OWN_FOCUS)) event.preventDefault();
  };

  private onMouseMove = (event: MouseEvent): void => {
    // Some browsers report a move when rows scroll under a pointer that is at rest.
    const pointer = `${event.clientX} ${event.clientY}`;
    const row = rowOf(event);
    const hasMoved = this.#pointer
      ? pointer !== this.#pointer
      : !!(event.movementX || event.movementY);
    if (hasMoved && isEnabled(row)) this.args.list.cursor.point(indexOf(row));
    this.#pointer = pointer;
  };

  private onMouseLeave = (): void => this.args.list.cursor.point(-1);

  private onClick = (event: MouseEvent): void => {
    const { popup, list } = this.args;
    if ((event.target as Element).closest(OWN_CLICKS)) return;

    // A label around the control would click it, and so open the popup again.
    event.preventDefault();
    // Cancelling the click also puts a check box back as it was, once the click is over.
    afterDispatch(event, () => syncRowControls(list.element!));

    const row = rowOf(event) ?? this.#rowThatLeft(event);
    if (row && event.detail <= 1) popup.pick(indexOf(row), event);
  };

  /**
   * The row that was pressed, if it has moved from under a still pointer. Rows of the block form
   * cannot be frozen.
   */
  #rowThatLeft({ clientX, clientY }: MouseEvent): HTMLElement | undefined {
    const press = this.#press;
    return press && Math.hypot(clientX - press.x, clientY - press.y) < STEADY_PIXELS
      ? press.row
      : undefined;
  }

  <template>
    {{#let this.rows @list.cursor as |rows cursor|}}
      {{! template-lint-disable no-invalid-interactive no-pointer-down-event-binding no-unsupported-role-attributes }}
      <div
        class={{unless this.isLeaving (concat "x-dropdown " @classes.dropdown)}}
        popover="manual"
        {{this.show}}
        {{(if this.isLeaving visuallyHidden)}}
        {{afterChange this.layOut (@list.range) cursor.index cursor.column cursor.scrollRequest}}
        {{on "pointerdown" this.onPointerDown}}
        {{on "mousedown" this.keepFocus}}
        {{on "mousemove" this.onMouseMove}}
        {{on "click" @popup.press.untilDispatched capture=true}}
        {{on "click" this.onClick}}
      >
        {{#if @hasBlock.header}}
          <HeaderOrFooter
            @popup={{@popup}}
            class="x-dropdown__header {{@classes.header}}"
            as |handle|
          >{{yield handle to="header"}}</HeaderOrFooter>
        {{/if}}
        <div
          class="x-dropdown__list {{@classes.list}}"
          id={{@popup.listId}}
          role={{if @hasBlock.rowActions "grid" "listbox"}}
          tabindex="-1"
          aria-label={{@label}}
          aria-multiselectable={{if @popup.owner.isMultiple "true"}}
          aria-rowcount={{if @hasBlock.rowActions (if rows.hasMore -1 rows.items.length)}}
          aria-busy={{if rows.isBusy "true"}}
          data-stale={{if rows.isStale "true"}}
          {{on "scroll" this.onScroll passive=true}}
          {{on "mouseleave" this.onMouseLeave}}
        >{{yield to="rows"}}</div>
        {{#let this.status as |status|}}
          {{#if status.isEmpty}}
            <div class="x-dropdown__note {{@classes.note}}">{{yield to="empty"}}</div>
          {{else if status.text}}
            <div class="x-dropdown__note {{@classes.note}}">
              {{status.text}}
              {{#if status.retry}}<button
                  type="button"
                  tabindex="-1"
                  {{on "click" status.retry.run}}
                >{{status.retry.label}}</button>{{/if}}
            </div>
          {{/if}}
        {{/let}}
        {{#if @hasBlock.footer}}
          <HeaderOrFooter
            @popup={{@popup}}
            class="x-dropdown__footer {{@classes.footer}}"
            as |handle|
          >{{yield handle to="footer"}}</HeaderOrFooter>
        {{/if}}
      </div>
    {{/let}}
  </template>
}
