import { array, fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { XDropdownSelect } from 'ember-native-select';

import LabelName from '../components/label-name.gts';

import type { Filter } from '../data/issues.ts';
import type TrackerService from '../services/tracker.ts';

export default class FilterBar extends Component<{
  Args: { filter: Filter; onChange(changes: Partial<Filter>): void };
}> {
  @service declare tracker: TrackerService;

  setAssignee = (assigneeId: number | null) =>
    this.args.onChange({ assigneeId });
  setLabels = (labelIds: number[]) => this.args.onChange({ labelIds });
  setStatus = (status: string | null) => this.args.onChange({ status });

  <template>
    <div class="filter-bar" role="group" aria-label="Filters">
      <XDropdownSelect
        @searchable={{true}}
        @search={{this.tracker.findPeople}}
        @searchMore={{this.tracker.findPeople}}
        @loadItems={{this.tracker.peopleById}}
        @optionValue="id"
        @value={{@filter.assigneeId}}
        @onChange={{this.setAssignee}}
        @onError={{this.tracker.report}}
        @placeholder="Assignee"
        @allowEmpty={{true}}
        aria-label="Filter by assignee"
      />

      <XDropdownSelect
        @searchable={{true}}
        @multiple={{true}}
        @search={{this.tracker.findLabels}}
        @minLength={{0}}
        @loadItems={{this.tracker.labelsById}}
        @optionValue="id"
        @value={{@filter.labelIds}}
        @onChange={{this.setLabels}}
        @onError={{this.tracker.report}}
        @placeholder="Labels"
        aria-label="Filter by labels"
      >
        <:option as |label|><LabelName @label={{label}} /></:option>
        <:footer as |popup|>
          <button
            type="button"
            class="quiet"
            {{on "click" (fn popup.select popup.values)}}
          >Select all
            {{popup.count}}</button>
          <button
            type="button"
            class="quiet"
            {{on "click" (fn popup.select (array))}}
          >None</button>
        </:footer>
      </XDropdownSelect>

      <XDropdownSelect
        @searchable={{true}}
        @value={{@filter.status}}
        @onChange={{this.setStatus}}
        aria-label="Filter by status"
        as |xs|
      >
        <xs.Option @value={{null}}>Any status</xs.Option>
        <xs.Group @label="Active">
          <xs.Option @value="open">Open</xs.Option>
          <xs.Option @value="started">In progress</xs.Option>
        </xs.Group>
        <xs.Group @label="Closed">
          <xs.Option @value="done">Done</xs.Option>
          <xs.Option @value="declined">Not planned</xs.Option>
        </xs.Group>
      </XDropdownSelect>
    </div>
  </template>
}
