import { service } from '@ember/service';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XDropdownSelect } from 'ember-native-select';

import LabelName from '../components/label-name.gts';

import type { Issue } from '../data/issues.ts';
import type TrackerService from '../services/tracker.ts';

export default class IssueLabels extends Component<{
  Element: HTMLButtonElement;
  Args: { issue: Issue };
}> {
  @service declare tracker: TrackerService;

  /** What the user has ticked since the popup opened. */
  @tracked edited?: number[];

  get ids() {
    return this.edited ?? this.args.issue.labelIds;
  }

  edit = (ids: number[]) => (this.edited = ids);

  applyOnClose = (isOpen: boolean, reason?: string) => {
    if (isOpen || !this.edited) return;
    if (reason !== 'escape') {
      void this.tracker.save(this.args.issue, 'labelIds', this.edited);
    }
    this.edited = undefined;
  };

  <template>
    <XDropdownSelect
      @searchable={{true}}
      @searchPlaceholder="Find or add a label"
      @multiple={{true}}
      @search={{this.tracker.findLabels}}
      @minLength={{0}}
      @loadItems={{this.tracker.labelsById}}
      @onCreate={{this.tracker.createLabel}}
      @createPosition="last"
      @optionValue="id"
      @value={{this.ids}}
      @onChange={{this.edit}}
      @onToggle={{this.applyOnClose}}
      @onError={{this.tracker.report}}
      class="property"
      ...attributes
    >
      <:trigger as |ids labels|>
        {{#each labels as |label|}}
          <LabelName @label={{label}} class="pill" />
        {{else}}
          <small>{{if ids "…" "None yet"}}</small>
        {{/each}}
      </:trigger>
      <:option as |label|><LabelName @label={{label}} /></:option>
    </XDropdownSelect>
  </template>
}
