import { on } from '@ember/modifier';
import Component from '@glimmer/component';

import DisappearingButton, { focusFirst } from '../form/disappearing-button.gts';
import InlineList from '../inline-list/inline-list.gts';
import { toReported } from '../values/value-state.ts';

import type { FilterViewSignature } from './view.ts';

/** An XFilterSelect as a search input over a native list box. */
export default class InlineFilter extends Component<FilterViewSignature> {
  private get value(): unknown {
    return toReported(this.args.model.selection.values, this.args.model.selection.isMultiple);
  }

  private get validationMessage(): string | undefined {
    const { textValidationMessage, customValidity } = this.args.model.control;
    return textValidationMessage ?? customValidity;
  }

  private get newWord(): string | undefined {
    return this.args.model.args.readonly ? undefined : this.args.model.newWord;
  }

  private onEnter = (event: KeyboardEvent): void => {
    const { model } = this.args;
    const { results } = model;
    if (model.draft.is('waiting')) return;
    if (model.newWord || results.isAwaited) return model.commit({ event });

    const item = results.enterTarget;
    if (!item) return;
    event.preventDefault();
    model.pick([item], event);
  };

  <template>
    {{#let @model.control.classes @model.args as |classes args|}}
      <InlineList
        @model={{@model}}
        @hasBlock={{@hasBlock}}
        @statusMessage={{@model.statusMessage}}
        @value={{this.value}}
        @holdsValue={{true}}
        @multiple={{args.multiple}}
        @required={{@model.control.isRequired}}
        @validationMessage={{this.validationMessage}}
        @placeholder={{args.placeholder}}
        @onChange={{@model.followList}}
        @onDrop={{@model.drop}}
        @announcements={{@model.announcements}}
        @onEnter={{this.onEnter}}
        {{on "focus" @model.focusAnnouncement.onFocus}}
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
            @onClick={{focusFirst @model.control @model.clear}}
            class="x-filter-select__clear {{classes.clear}}"
            disabled={{args.disabled}}
          >{{@model.messages.clear}}</DisappearingButton>
        </:beside>
        <:below>
          <DisappearingButton
            @while={{this.newWord}}
            @onClick={{focusFirst @model.control @model.create}}
            class="x-filter-select__create {{classes.create}}"
            disabled={{args.disabled}}
            as |word|
          >{{@model.messages.createFrom word}}</DisappearingButton>
        </:below>
      </InlineList>
    {{/let}}
  </template>
}
