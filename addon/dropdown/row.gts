import { concat } from '@ember/helper';
import Component from '@glimmer/component';

import type { Item } from '../values/items.ts';
import type { Combobox } from './combobox.ts';

interface Signature {
  Args: { combobox: Combobox; item: Item; index: number; isGrid: boolean; hasOptionBlock: boolean };
  Blocks: { option: []; actions: [] };
}

/** One row of the popup: an option of a list box, or a row of a grid. */
export default class Row extends Component<Signature> {
  private get isCreateRow(): boolean {
    return this.args.item === this.args.combobox.source.rows.createRow;
  }

  private get isActive(): boolean {
    return this.args.index === this.args.combobox.visit?.cursor.index;
  }

  private get position(): number {
    return this.args.index + 1;
  }

  <template>
    {{#let @combobox.source.rows (@combobox.rowId @index) as |rows id|}}
      {{! template-lint-disable require-context-role no-unsupported-role-attributes }}
      <div
        class="x-dropdown__row"
        id={{id}}
        role={{if @isGrid "row" "option"}}
        data-row={{@index}}
        data-label={{unless this.isCreateRow @item.label}}
        data-active={{if this.isActive "true"}}
        aria-selected={{if (rows.isChosen @item) "true" "false"}}
        aria-disabled={{unless (rows.canPick @item) "true"}}
        aria-rowindex={{if @isGrid this.position}}
        aria-posinset={{unless @isGrid this.position}}
        aria-setsize={{unless @isGrid (if rows.hasMore -1 rows.items.length)}}
      >
        <div id={{if @isGrid (concat id "-label")}} role={{if @isGrid "gridcell"}}>
          {{#if this.isCreateRow}}
            {{@item.label}}
          {{else if @hasOptionBlock}}
            {{yield to="option"}}
          {{else}}
            {{#each (rows.partsOf @item) key="@index" as |part|}}
              {{#if part.isMatch}}<mark>{{part.text}}</mark>{{else}}{{part.text}}{{/if}}
            {{/each}}
          {{/if}}
        </div>
        {{#if (unless this.isCreateRow @isGrid)}}
          <div class="x-dropdown__actions" role="gridcell">{{yield to="actions"}}</div>
        {{/if}}
      </div>
    {{/let}}
  </template>
}
