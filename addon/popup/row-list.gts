import Component from '@glimmer/component';

import { RowRuns, type ListedRow, type Run } from './row-runs.ts';

import type { OpenList } from './open-list.ts';
import type { GroupBlock, HasBlock } from './popup-args.ts';
import type { Popup } from './popup.ts';

interface Signature {
  Args: { popup: Popup; list: OpenList; hasBlock: HasBlock };
  Blocks: GroupBlock & { row: [row: ListedRow] };
}

/** The rows near the view, in their groups. */
export default class RowList extends Component<Signature> {
  readonly #runs = new RowRuns(this.args.popup.listId);

  private get runs(): Run[] {
    const { list, popup } = this.args;
    return this.#runs.of(list.items(), list.range(), popup.owner.rows);
  }

  <template>
    {{#each this.runs key="label" as |run|}}
      <div
        role={{if @hasBlock.rowActions "rowgroup" (if run.isGroup "group" "presentation")}}
        aria-label={{unless @hasBlock.rowActions (if run.isGroup run.label)}}
      >
        {{#if run.hasHeading}}<div
            class="x-dropdown__group {{@popup.owner.control.classes.group}}"
            aria-hidden="true"
          >{{#if @hasBlock.group}}{{yield
                run.label
                to="group"
              }}{{else}}{{run.label}}{{/if}}</div>{{/if}}
        {{#each run.rows key="id" as |row|}}{{yield row to="row"}}{{/each}}
      </div>
    {{/each}}
  </template>
}
