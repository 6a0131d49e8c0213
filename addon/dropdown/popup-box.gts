import { on } from '@ember/modifier';
import { schedule } from '@ember/runloop';
import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';

import { afterChange, browserModifier } from '../control/modifiers.ts';
import { showAt } from './place.ts';
import Row from './row.gts';

import type { ClassNames } from '../control/classes.ts';
import type { Item } from '../values/items.ts';
import type { Combobox, OpenPopup } from './combobox.ts';
import type { GivenBlocks, PopupBlocks } from './types.ts';

interface Signature {
  Args: {
    combobox: Combobox;
    visit: OpenPopup;
    label: string;
    given: GivenBlocks;
    classes: ClassNames;
  };
  Blocks: PopupBlocks;
}

/** The rendered rows of one group, or those between groups. */
interface Run {
  label: string;
  isGroup: boolean;
  /** The group's first row is among them. */
  hasHeading: boolean;
  rows: { item: Item; index: number }[];
}

const rowOf = (event: Event) => (event.target as Element).closest<HTMLElement>('[data-row]');

/** The popup of a dropdown. It exists only while it is open. */
export default class PopupBox extends Component<Signature> {
  #list?: HTMLElement;
  #pointer?: string;

  @cached
  private get runs(): Run[] {
    const { items } = this.args.combobox.rows;
    const { start, end } = this.args.visit.window.range;
    const runs: Run[] = [];

    for (let index = start; index < end; index++) {
      const item = items[index]!;
      const startsGroup = item.group?.label !== items[index - 1]?.group?.label;
      if (startsGroup || runs.length === 0) {
        runs.push({
          label: item.group?.label ?? '',
          isGroup: !!item.group,
          hasHeading: !!item.group && startsGroup,
          rows: [],
        });
      }
      runs.at(-1)!.rows.push({ item, index });
    }
    return runs;
  }

  private show = browserModifier((popup: HTMLElement) => {
    const life = new AbortController();
    const { combobox } = this.args;
    const input = combobox.input!;
    this.#list = popup.firstElementChild as HTMLElement;
    showAt(popup, input.closest<HTMLElement>('[data-anchor]') ?? input, life.signal);
    return () => {
      life.abort();
      schedule('actions', combobox.closeIfLocked);
    };
  });

  private layOut = (): void => {
    if (this.#list?.isConnected) this.args.combobox.visit?.window.layOut(this.#list);
  };

  private onScroll = (): void => {
    if (this.#list?.isConnected) this.args.combobox.visit?.window.follow(this.#list);
  };

  /** The focus stays in the input. */
  private keepFocus = (event: Event): void => event.preventDefault();

  private onMouseMove = (event: MouseEvent): void => {
    // Some browsers report a move when rows scroll under a pointer that is at rest.
    const pointer = `${event.clientX} ${event.clientY}`;
    const row = rowOf(event);
    const hasMoved = this.#pointer
      ? pointer !== this.#pointer
      : !!(event.movementX || event.movementY);
    if (row && hasMoved && !row.ariaDisabled) {
      this.args.combobox.visit?.cursor.point(Number(row.dataset['row']));
    }
    this.#pointer = pointer;
  };

  private onClick = (event: MouseEvent): void => {
    if ((event.target as Element).closest('.x-dropdown :is(button, a[href])')) return;

    // A label around the control would click the input, and so open the popup again.
    event.preventDefault();
    const { combobox } = this.args;
    const row = rowOf(event);
    if (!row || event.detail > 1) return;

    const index = Number(row.dataset['row']);
    if (!row.ariaDisabled) combobox.visit?.cursor.point(index);
    combobox.pick(combobox.rows.items[index]!, event);
  };

  <template>
    {{#let @combobox.rows as |rows|}}
      {{! template-lint-disable no-invalid-interactive no-pointer-down-event-binding no-unsupported-role-attributes }}
      <div
        class="x-dropdown {{@classes.dropdown}}"
        popover="manual"
        {{this.show}}
        {{afterChange this.layOut this.runs @visit.cursor.summons}}
        {{on "mousedown" this.keepFocus}}
        {{on "mousemove" this.onMouseMove}}
        {{on "click" this.onClick}}
      >
        <div
          class="x-dropdown__list {{@classes.list}}"
          id={{@combobox.listId}}
          role={{if @given.rowActions "grid" "listbox"}}
          tabindex="-1"
          aria-label={{@label}}
          aria-multiselectable={{if @combobox.isMultiple "true"}}
          aria-rowcount={{if @given.rowActions (if rows.hasMore -1 rows.items.length)}}
          aria-busy={{if rows.isBusy "true"}}
          {{on "scroll" this.onScroll passive=true}}
        >
          {{#each this.runs key="label" as |run|}}
            <div
              role={{if @given.rowActions "rowgroup" (if run.isGroup "group" "presentation")}}
              aria-label={{if run.isGroup run.label}}
            >
              {{#if run.hasHeading}}<div
                  class="x-dropdown__group {{@classes.group}}"
                  aria-hidden="true"
                >{{run.label}}</div>{{/if}}
              {{#each run.rows key="index" as |row|}}
                <Row
                  @combobox={{@combobox}}
                  @classes={{@classes}}
                  @item={{row.item}}
                  @index={{row.index}}
                  @isGrid={{if @given.rowActions true false}}
                  @hasOptionBlock={{if @given.option true false}}
                >
                  <:option>{{yield row.item to="option"}}</:option>
                  <:actions>{{yield row.item to="rowActions"}}</:actions>
                </Row>
              {{/each}}
            </div>
          {{/each}}
        </div>
        {{#if (if rows.isEmpty @given.empty)}}
          <div class="x-dropdown__note {{@classes.note}}">{{yield to="empty"}}</div>
        {{else if rows.note}}
          <div class="x-dropdown__note {{@classes.note}}">
            {{rows.note}}
            {{#if rows.retry}}<button
                type="button"
                tabindex="-1"
                {{on "click" rows.retry.run}}
              >{{rows.retry.label}}</button>{{/if}}
          </div>
        {{/if}}
      </div>
    {{/let}}
  </template>
}
