import { on } from '@ember/modifier';
import Component from '@glimmer/component';

import { afterChange, browserModifier, serverAttribute } from '../control/modifiers.ts';
import { problem } from '../control/problem.ts';
import { requireStyles } from '../control/styles.ts';
import { BASE_STYLES } from './base-styles.ts';
import PopupBox from './popup-box.gts';

import type { Combobox } from './combobox.ts';
import type { GivenBlocks, PopupBlocks } from './types.ts';

interface Signature {
  Element: HTMLInputElement;
  Args: {
    combobox: Combobox;
    /** The name of the list. */
    label: string;
    given: GivenBlocks;
    /** Announced in place of the count. */
    announcement?: string;
  };
  Blocks: PopupBlocks;
}

/** A text input, its popup, and what is announced of them. */
export default class Dropdown extends Component<Signature> {
  private connect = browserModifier((input: HTMLInputElement) => {
    const life = new AbortController();
    this.args.combobox.input = input;
    requireStyles(input, life.signal, BASE_STYLES);
    return () => life.abort();
  });

  /** The app renders a row's buttons, so only the page knows which one is active. */
  private pointAtActive = (): void => {
    const { combobox, given } = this.args;
    const { input, visit, actions } = combobox;
    const root = input!.parentElement!;
    const rowId = visit && combobox.rowId(visit.cursor.index);
    const action = visit && actions[visit.cursor.column - 1];

    root.querySelector('.x-dropdown__actions [data-active]')?.removeAttribute('data-active');
    if (action) {
      action.id ||= `${rowId}-${visit.cursor.column}`;
      action.dataset['active'] = 'true';
    }

    const active =
      action ?? (rowId && root.querySelector(`#${rowId}${given.rowActions ? '-label' : ''}`));
    if (!active) input!.removeAttribute('aria-activedescendant');
    else if (input!.getAttribute('aria-activedescendant') !== active.id) {
      input!.setAttribute('aria-activedescendant', active.id);
    }
  };

  <template>
    {{#let @combobox.visit @combobox.model.control as |visit control|}}
      <input
        type="text"
        role="combobox"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        value={{@combobox.text}}
        id={{control.field.id}}
        aria-describedby={{control.field.describedBy}}
        data-field={{control.field.id}}
        form={{control.form}}
        disabled={{@combobox.model.args.disabled}}
        readonly={{@combobox.model.args.readonly}}
        aria-autocomplete="list"
        aria-haspopup={{if @given.rowActions "grid" "listbox"}}
        aria-expanded={{if visit "true" "false"}}
        aria-controls={{if visit @combobox.listId}}
        aria-invalid={{if control.field.invalid "true"}}
        aria-required={{if control.isRequired "true"}}
        {{this.connect}}
        {{control.main}}
        {{problem control.problem}}
        {{serverAttribute "value" @combobox.text}}
        {{afterChange this.pointAtActive visit.cursor.index visit.cursor.column visit.window.range}}
        {{on "click" @combobox.open}}
        {{on "input" @combobox.onInput}}
        {{on "keydown" @combobox.onKeyDown}}
        {{@combobox.label.connect}}
        {{afterChange @combobox.label.keepSelected @combobox.text}}
        ...attributes
      />
      {{#if visit}}
        <PopupBox
          @combobox={{@combobox}}
          @visit={{visit}}
          @label={{@label}}
          @given={{@given}}
          @classes={{control.classes}}
        >
          <:option as |item|>{{yield item to="option"}}</:option>
          <:rowActions as |item|>{{yield item to="rowActions"}}</:rowActions>
          <:empty>{{yield to="empty"}}</:empty>
        </PopupBox>
      {{/if}}
      <div class="x-dropdown__status" role="status">{{if
          @announcement
          @announcement
          (if visit @combobox.rows.status)
        }}</div>
    {{/let}}
  </template>
}
