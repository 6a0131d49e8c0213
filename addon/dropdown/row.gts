import { concat } from '@ember/helper';
import Component from '@glimmer/component';

import type { ClassNames } from '../control/classes.ts';
import type { LabelPart } from '../search/text.ts';
import type { Item } from '../values/items.ts';
import type { Combobox } from './combobox.ts';
import type { Rows } from './types.ts';

interface Signature {
  Args: {
    combobox: Combobox;
    classes: ClassNames;
    item: Item;
    index: number;
    isGrid: boolean;
    hasOptionBlock: boolean;
  };
  Blocks: { option: []; actions: [] };
}

/** One row of the popup: an option of a list box, or a row of a grid. It uses getters, as a helper costs many times more. */
export default class Row extends Component<Signature> {
  private get rows(): Rows {
    return this.args.combobox.rows;
  }

  private get id(): string {
    return this.args.combobox.rowId(this.args.index);
  }

  private get isCreateRow(): boolean {
    return this.args.item === this.rows.createRow;
  }

  private get isChosen(): boolean {
    return this.rows.isChosen(this.args.item);
  }

  private get canPick(): boolean {
    return this.rows.canPick(this.args.item);
  }

  private get parts(): LabelPart[] {
    return this.rows.partsOf(this.args.item);
  }

  private get isActive(): boolean {
    return this.args.index === this.args.combobox.visit?.cursor.index;
  }

  private get position(): number {
    return this.args.index + 1;
  }

  <template>
    {{! template-lint-disable require-context-role no-unsupported-role-attributes }}
    <div
      class="x-dropdown__row {{@classes.row}}"
      id={{this.id}}
      role={{if @isGrid "row" "option"}}
      data-row={{@index}}
      data-label={{unless this.isCreateRow @item.label}}
      data-active={{if this.isActive "true"}}
      aria-selected={{if this.isChosen "true" "false"}}
      aria-disabled={{unless this.canPick "true"}}
      aria-rowindex={{if @isGrid this.position}}
      aria-posinset={{unless @isGrid this.position}}
      aria-setsize={{unless @isGrid (if this.rows.hasMore -1 this.rows.items.length)}}
    >
      <div id={{if @isGrid (concat this.id "-label")}} role={{if @isGrid "gridcell"}}>
        {{#if this.isCreateRow}}
          {{@item.label}}
        {{else if @hasOptionBlock}}
          {{yield to="option"}}
        {{else}}
          {{#each this.parts key="@index" as |part|}}
            {{#if part.isMatch}}<mark>{{part.text}}</mark>{{else}}{{part.text}}{{/if}}
          {{/each}}
        {{/if}}
      </div>
      {{#if (unless this.isCreateRow @isGrid)}}
        <div class="x-dropdown__actions {{@classes.actions}}" role="gridcell">{{yield
            to="actions"
          }}</div>
      {{/if}}
    </div>
  </template>
}
