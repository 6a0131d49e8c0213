import { concat } from '@ember/helper';
import { on } from '@ember/modifier';
import { schedule, scheduleOnce } from '@ember/runloop';
import { isDevelopingApp, macroCondition } from '@embroider/macros';
import Component from '@glimmer/component';

import { warnOfRowLabels } from '../dev/row-labels.ts';
import { adoptStyles } from '../dom/adopted-styles.ts';
import { browserModifier } from '../dom/modifiers.ts';
import { visuallyHidden } from '../dom/visually-hidden.ts';
import { frozenWhile } from '../values/cached.ts';
import { markActive, unmarkActive } from './active-descendant.ts';
import { BASE_STYLES } from './base-styles.ts';
import { closesOnRequest } from './close-request.ts';
import HeaderOrFooter from './header-or-footer.gts';
import { listenToPointer } from './list-pointer.ts';
import { listenOutside } from './outside-press.ts';
import { PopupLayout } from './popup-layout.ts';
import { nameOf } from './popup-speech.ts';
import { placementOf } from './position.ts';
import { syncRowControls } from './row-elements.ts';
import RowList from './row-list.gts';
import Row from './row.gts';

import type { Item } from '../values/items.ts';
import type { OpenList, PopupParts } from './open-list.ts';
import type { HasBlock, PopupBlocks } from './popup-args.ts';
import type { Popup } from './popup.ts';
import type { Rows } from './rows.ts';

interface Signature {
  Args: { popup: Popup; list: OpenList; hasBlock: HasBlock };
  Blocks: PopupBlocks & {
    /** The search box of a button. */
    search: [];
    /** Rows that the app renders, before the others. */
    blockRows: [];
  };
}

/** Tells a list that an element is one of its parts. */
const part = browserModifier(
  (element: HTMLElement, [{ parts }, name]: [OpenList, keyof PopupParts]) => {
    parts[name] = element;
    return () => {
      if (parts[name] === element) parts[name] = undefined;
    };
  },
);

const listPart = browserModifier((element: HTMLElement, [list, isGrid]: [OpenList, boolean?]) => {
  list.elements.list = element;
  list.isGrid = !!isGrid;
});

/** An open popup, in any dropdown. It is shown and positioned as it renders. */
export default class PopupBox extends Component<Signature> {
  #sizes?: ResizeObserver;
  #layout?: PopupLayout;
  #renderedItems?: readonly Item[];
  /** `@side` and `@align` are read once, so that the `show` modifier never runs again. */
  readonly #placement = placementOf(this.args.popup.owner.args);

  readonly #status = frozenWhile(this.args.popup.holds, () => {
    const { isEmpty, statusMessage, retry } = this.args.popup.owner.rows;
    return { isEmpty: isEmpty && this.args.hasBlock.empty, text: statusMessage, retry };
  });

  private get status(): { isEmpty?: boolean; text?: string; retry?: Rows['retry'] } {
    return this.#status();
  }

  /**
   * A search box and its list are a group, named after their control. For a dialog, Firefox would
   * report a new window, at which Orca may take the letters for its own commands.
   */
  private get groupName(): string | undefined {
    const { owner, trigger } = this.args.popup;
    return owner.hasSearchBox ? nameOf(trigger) || owner.listLabel : undefined;
  }

  /** The popup has closed, and stays rendered only for a screen reader. */
  private get isLeaving(): boolean {
    const { popup, list } = this.args;
    return popup.pause.isOn && popup.list !== list;
  }

  private show = browserModifier((box: HTMLElement) => {
    const life = new AbortController();
    const { popup, list } = this.args;
    const { elements } = list;

    list.parts.box = box;
    adoptStyles(box, BASE_STYLES);
    this.#layout = new PopupLayout(popup, list, this.#placement, life.signal);
    listenToPointer(popup, list, life.signal);
    listenOutside(popup, box, life.signal);

    const changes = new MutationObserver(() => syncRowControls(elements));
    changes.observe(elements.list, {
      childList: true,
      subtree: true,
      // A block's rows get their positions as they become known.
      attributeFilter: ['aria-selected', 'aria-posinset'],
    });
    syncRowControls(elements);
    this.#sizes = new ResizeObserver(() => list.isInPage && list.onResize());

    return () => {
      life.abort();
      changes.disconnect();
      this.#sizes!.disconnect();
      unmarkActive(popup.combobox);
      schedule('actions', popup.closeUnlessInteractive);
    };
  });

  /** Lays the list out after each render in which its items or the other arguments have changed. */
  private follow = browserModifier(
    (_: Element, [items, ...watched]: [readonly Item[], ...unknown[]]) => {
      void watched;
      this.#renderedItems = items;
      scheduleOnce('afterRender', this.#layOut);
    },
  );

  readonly #layOut = (): void => {
    const { popup, list } = this.args;
    // A block's options are read after the render too, and the next render brings their rows.
    if (!list.isInPage || list.items() !== this.#renderedItems) return;

    if (list === popup.list) markActive(list, popup.combobox);
    this.#layout!.afterRender();
    for (const part of [list.elements.list, ...list.elements.list.children]) {
      this.#sizes!.observe(part);
    }

    if (macroCondition(isDevelopingApp())) {
      const { control, args, rows } = popup.owner;
      const indexes = this.args.hasBlock.option ? list.elements.indexes : [];
      const drawn = indexes
        .filter((index) => index >= (rows.blockCount ?? 0))
        .map((index) => ({
          item: list.items()[index],
          content: list.elements.at(index)!.firstElementChild,
        }));
      warnOfRowLabels(control.component, args, drawn);
    }
  };

  private onScroll = (): void => {
    if (this.args.list.isInPage) this.args.list.onScroll();
  };

  <template>
    {{#let
      @popup.owner.rows @popup.owner.control.classes @list.cursor this.status
      as |rows classes cursor status|
    }}
      {{! template-lint-disable no-invalid-interactive no-unsupported-role-attributes }}
      <div
        class={{unless this.isLeaving (concat "x-dropdown " classes.dropdown)}}
        popover="manual"
        role={{if @popup.owner.hasSearchBox "group"}}
        data-searchable={{if @popup.owner.hasSearchBox "true"}}
        aria-label={{this.groupName}}
        {{this.show}}
        {{(if this.isLeaving visuallyHidden)}}
        {{(unless this.isLeaving (modifier closesOnRequest @popup))}}
        {{this.follow (@list.items) (@list.range) cursor.index cursor.column cursor.scrollRequest}}
      >
        {{yield to="search"}}
        {{#if @hasBlock.header}}
          <HeaderOrFooter
            @popup={{@popup}}
            class="x-dropdown__header {{classes.header}}"
            {{part @list "header"}}
            as |handle|
          >{{yield handle to="header"}}</HeaderOrFooter>
        {{/if}}
        <div
          class="x-dropdown__list {{classes.list}}"
          id={{@popup.listId}}
          role={{if @hasBlock.rowActions "grid" "listbox"}}
          tabindex="-1"
          aria-label={{@popup.owner.listLabel}}
          aria-multiselectable={{if @popup.owner.isMultiple "true"}}
          aria-rowcount={{if @hasBlock.rowActions (if rows.hasMore -1 rows.items.length)}}
          aria-busy={{if rows.isBusy "true"}}
          data-stale={{if rows.isStale "true"}}
          data-block={{if rows.blockCount "true"}}
          {{listPart @list @hasBlock.rowActions}}
          {{on "scroll" this.onScroll passive=true}}
        >
          {{yield to="blockRows"}}
          <RowList @popup={{@popup}} @list={{@list}} @hasBlock={{@hasBlock}}>
            <:row as |row|>
              <Row @popup={{@popup}} @list={{@list}} @row={{row}} @hasBlock={{@hasBlock}}>
                <:option as |parts|>{{yield row.item parts to="option"}}</:option>
                <:actions>{{yield row.item to="rowActions"}}</:actions>
              </Row>
            </:row>
            <:group as |label|>{{yield label to="group"}}</:group>
          </RowList>
        </div>
        {{#if (if status.isEmpty true status.text)}}
          <div class="x-dropdown__note {{classes.note}}" {{part @list "status"}}>
            {{#if status.isEmpty}}
              {{yield to="empty"}}
            {{else}}
              {{status.text}}
              {{#if status.retry}}<button
                  type="button"
                  tabindex="-1"
                  {{on "click" status.retry.run}}
                >{{status.retry.label}}</button>{{/if}}
            {{/if}}
          </div>
        {{/if}}
        {{#if @hasBlock.footer}}
          <HeaderOrFooter
            @popup={{@popup}}
            class="x-dropdown__footer {{classes.footer}}"
            {{part @list "footer"}}
            as |handle|
          >{{yield handle to="footer"}}</HeaderOrFooter>
        {{/if}}
      </div>
    {{/let}}
  </template>
}
