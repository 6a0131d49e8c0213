import { concat } from '@ember/helper';
import Component from '@glimmer/component';

import { browserModifier } from '../dom/modifiers.ts';
import { frozenWhile } from '../values/cached.ts';
import { unmarked, type LabelPart } from '../values/label.ts';

import type { ClassNames } from '../dom/classes.ts';
import type { OpenList } from './open-list.ts';
import type { HasBlock } from './popup-args.ts';
import type { Popup } from './popup.ts';
import type { ListedRow } from './row-runs.ts';
import type { Rows } from './rows.ts';

interface Signature {
  Args: { popup: Popup; list: OpenList; row: ListedRow; hasBlock: HasBlock };
  Blocks: { option: [parts: LabelPart[]]; actions: [] };
}

const register = browserModifier((element: HTMLElement, [list, row]: [OpenList, ListedRow]) => {
  const heading = row.isUnderHeading ? element.parentElement!.firstElementChild : undefined;
  list.elements.add(element, row.index, heading as HTMLElement | undefined);
  return () => list.elements.remove(element);
});

/** The scripts whose letters change shape with their neighbours, from Arabic to those of India and Southeast Asia. */
const SHAPED = /[\u0600-\u109f\u1780-\u1cff\ua800-\uabff\ufb50-\ufdff\ufe70-\ufefc]/;

/** One row of the popup: an option of a list box, or a row of a grid. It uses getters, as a helper costs many times more. */
export default class Row extends Component<Signature> {
  readonly #parts = frozenWhile(this.args.popup.holds, () => {
    const { item } = this.args.row;
    return this.rows.partsOf?.(item) ?? unmarked(item);
  });

  private get rows(): Rows {
    return this.args.popup.owner.rows;
  }

  private get classes(): ClassNames {
    return this.args.popup.owner.control.classes;
  }

  private get isChosen(): boolean {
    return !this.args.row.isCreateRow && this.rows.isChosen(this.args.row.item);
  }

  /**
   * `aria-checked`, since screen readers do not say "selected" of a row. A row of a grid cannot
   * have it.
   */
  private get checked(): string | undefined {
    const { popup, hasBlock, row } = this.args;
    const isToggle = popup.owner.isMultiple && !hasBlock.rowActions && !row.isCreateRow;
    return isToggle ? String(this.isChosen) : undefined;
  }

  private get canPick(): boolean {
    return this.rows.canPick(this.args.row.item);
  }

  private get parts(): LabelPart[] {
    return this.#parts();
  }

  /** Such a label's marks keep its font, since no shape carries over from one font to another. */
  private get isShaped(): boolean {
    return SHAPED.test(this.args.row.item.label);
  }

  private get position(): number {
    return this.args.row.index + 1;
  }

  <template>
    {{! template-lint-disable require-context-role no-unsupported-role-attributes }}
    <div
      class="x-dropdown__row {{this.classes.row}}"
      id={{@row.id}}
      role={{if @hasBlock.rowActions "row" "option"}}
      data-row={{@row.index}}
      data-label={{unless @row.isCreateRow @row.item.labelIfAny}}
      data-create={{if @row.isCreateRow "true"}}
      aria-selected={{if this.isChosen "true" "false"}}
      aria-checked={{this.checked}}
      aria-disabled={{unless this.canPick "true"}}
      aria-rowindex={{if @hasBlock.rowActions this.position}}
      aria-posinset={{unless @hasBlock.rowActions this.position}}
      aria-setsize={{unless @hasBlock.rowActions (if this.rows.hasMore -1 this.rows.items.length)}}
      {{register @list @row}}
    >
      <div
        id={{if @hasBlock.rowActions (concat @row.id "-label")}}
        role={{if @hasBlock.rowActions "gridcell"}}
      >
        {{#if @row.isCreateRow}}
          {{@row.item.label}}
        {{else if @hasBlock.option}}
          {{yield this.parts to="option"}}
        {{else}}
          {{#each this.parts key="@index" as |part|}}
            {{#if part.isMatch}}<mark
                data-shaped={{if this.isShaped "true"}}
              >{{part.text}}</mark>{{else}}{{part.text}}{{/if}}
          {{/each}}
        {{/if}}
      </div>
      {{#if (unless @row.isCreateRow @hasBlock.rowActions)}}
        {{! The buttons work in a disabled row too, whose state they would inherit. }}
        <div
          class="x-dropdown__actions {{this.classes.actions}}"
          role="gridcell"
          aria-disabled={{unless this.canPick "false"}}
        >{{yield to="actions"}}</div>
      {{/if}}
    </div>
  </template>
}
