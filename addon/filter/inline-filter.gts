import { on } from '@ember/modifier';
import Component from '@glimmer/component';

import DisappearingButton, { focusFirst } from '../form/disappearing-button.gts';
import DiscardButton from '../form/discard-button.gts';
import InlineList from '../inline-list/inline-list.gts';
import { toReported } from '../values/value-state.ts';

import type { HasBlock, PopupBlocks } from '../popup/popup-args.ts';
import type { FilterModel } from './filter-model.ts';
import type Owner from '@ember/owner';

interface Signature {
  Element: HTMLInputElement;
  Args: { model: FilterModel; hasBlock: HasBlock };
  Blocks: Pick<PopupBlocks, 'option' | 'empty'> & { actions: [] };
}

/** An XFilterSelect as a search input over a native list box. */
export default class InlineFilter extends Component<Signature> {
  constructor(owner: Owner, args: Signature['Args']) {
    super(owner, args);
    const { draft, view } = args.model.entry;
    view.subscribe(this, {
      leaving: () => 'keep',
      endQuery: (isOption) => (isOption ? draft.spend() : draft.edit('')),
    });
  }

  private get value(): unknown {
    return toReported(this.args.model.selection.values, this.args.model.selection.isMultiple);
  }

  private get validationMessage(): string | undefined {
    const { control, messages } = this.args.model;
    const { textValidationMessage, customValidity, isMissing } = control;
    return (
      textValidationMessage ?? customValidity ?? (isMissing ? messages.valueMissing : undefined)
    );
  }

  private get newWord(): string | undefined {
    return this.args.model.args.readonly ? undefined : this.args.model.entry.newWord;
  }

  /** The status message while an entry is waiting, or after it was refused. */
  private get statusMessage(): string | undefined {
    const { entry, messages } = this.args.model;
    return entry.queue.pending.length > 0 ? messages.loading : entry.refusedMessage;
  }

  private create = (event: Event): void => this.args.model.entry.commit({ event });

  /** The list is the form's own element, so the browser fires the events of a pick in it. */
  private followList = (value: unknown, event: Event): void => {
    const { entry, selection, state } = this.args.model;
    const values = selection.isMultiple ? (value as unknown[]) : [value];
    entry.draft.spend();
    selection.change = undefined;
    selection.rememberItemsOf(values);
    if (!selection.isMultiple) entry.cancel();
    state.report(values, selection.isMultiple, event);
  };

  <template>
    {{#let @model.control.classes @model.args as |classes args|}}
      <InlineList
        @model={{@model}}
        @hasBlock={{@hasBlock}}
        @statusMessage={{this.statusMessage}}
        @value={{this.value}}
        @required={{@model.control.isRequired}}
        @validationMessage={{this.validationMessage}}
        @placeholder={{args.placeholder}}
        @onChange={{this.followList}}
        @announcements={{@model.announcements}}
        {{on "focus" @model.entry.focusAnnouncement.onFocus}}
        ...attributes
      >
        <:option as |item parts|>{{yield item parts to="option"}}</:option>
        <:empty>{{yield to="empty"}}</:empty>
        <:beside>
          {{#if (if @model.selection.chosen.length @hasBlock.actions)}}
            <div class="x-filter-select__actions {{classes.actions}}">{{yield to="actions"}}</div>
          {{/if}}
          <DisappearingButton
            @while={{@model.selection.canClear}}
            @onClick={{focusFirst @model.control @model.entry.clear}}
            class="x-filter-select__clear {{classes.clear}}"
            disabled={{args.disabled}}
          >{{@model.messages.clear}}</DisappearingButton>
        </:beside>
        <:below>
          <DisappearingButton
            @while={{this.newWord}}
            @onClick={{focusFirst @model.control this.create}}
            class="x-filter-select__create {{classes.create}}"
            disabled={{args.disabled}}
            as |word|
          >{{@model.messages.createFrom word}}</DisappearingButton>
          <DiscardButton
            @model={{@model}}
            @while={{@model.entry.unsettled.count}}
            class="x-filter-select__discard"
          />
        </:below>
      </InlineList>
    {{/let}}
  </template>
}
