import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { XDropdownSelect } from 'ember-native-select';

import Avatar from '../components/avatar.gts';

import type { Issue } from '../data/issues.ts';
import type TrackerService from '../services/tracker.ts';

export default class Assignee extends Component<{
  Element: HTMLButtonElement;
  Args: { issue: Issue };
}> {
  @service declare tracker: TrackerService;

  assign = (id: number | null) =>
    this.tracker.save(this.args.issue, 'assigneeId', id);

  <template>
    <XDropdownSelect
      @searchable={{true}}
      @searchPlaceholder="Find a person"
      @search={{this.tracker.findPeople}}
      @searchMore={{this.tracker.findPeople}}
      @minLength={{0}}
      @loadItems={{this.tracker.peopleById}}
      @optionValue="id"
      @value={{@issue.assigneeId}}
      @onChange={{this.assign}}
      @onError={{this.tracker.report}}
      class="property"
      ...attributes
    >
      <:trigger as |id person|>
        {{#if person}}
          <Avatar @name={{person.name}} />{{person.name}}
        {{else}}
          <small>{{if id "…" "No one"}}</small>
        {{/if}}
      </:trigger>
      <:option as |person|>
        <span class="with-avatar"><Avatar
            @name={{person.name}}
          />{{person.name}}</span>
      </:option>
      <:footer as |popup|>
        <button
          type="button"
          class="quiet"
          {{on "click" (fn popup.select null)}}
        >Unassign</button>
      </:footer>
    </XDropdownSelect>
  </template>
}
