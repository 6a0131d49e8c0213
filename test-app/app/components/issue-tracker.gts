import { array, fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

import { people } from '../data/people.ts';
import Assignee from '../tracker/assignee.gts';
import FilterBar from '../tracker/filter-bar.gts';
import IssueLabels from '../tracker/issue-labels.gts';
import LabelName from './label-name.gts';

import type { Filter, Issue } from '../data/issues.ts';
import type TrackerService from '../services/tracker.ts';

/** The keys that open the sidebar's pickers, and the ids of their buttons. */
const SHORTCUTS: Partial<Record<string, string>> = { a: 'issue-assignee', l: 'issue-labels' };

const assigneeOf = ({ assigneeId }: Issue) => people.find(({ id }) => id === assigneeId)?.name;

export default class IssueTracker extends Component<{
  Args: { filter: Filter; onFilter(changes: Partial<Filter>): void };
}> {
  @service declare tracker: TrackerService;

  @tracked private shown?: Issue;

  private get current(): Issue {
    return this.shown ?? this.tracker.issues[0]!;
  }

  private get matches(): Issue[] {
    const { assigneeId, labelIds, status } = this.args.filter;
    return this.tracker.issues.filter(
      (issue) =>
        (assigneeId === null || issue.assigneeId === assigneeId) &&
        (labelIds.length === 0 || labelIds.some((id) => issue.labelIds.includes(id))) &&
        (status === null || issue.status === status),
    );
  }

  private isCurrent = (issue: Issue) => issue === this.current;
  private labelsOf = (issue: Issue) =>
    this.tracker.labels.filter(({ id }) => issue.labelIds.includes(id));

  private show = (issue: Issue) => (this.shown = issue);
  private toggleServer = () => (this.tracker.isDown = !this.tracker.isDown);

  private onKeyDown = (event: KeyboardEvent) => {
    const id = SHORTCUTS[event.key];
    const isTaken = event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey;
    if (!id || isTaken || event.target instanceof HTMLInputElement) return;

    // The letter would otherwise land in the search box, which has the focus by then.
    event.preventDefault();
    document.getElementById(id)!.click();
  };

  <template>
    {{! template-lint-disable no-invalid-interactive }}
    <section class="card tracker" aria-label="Issue tracker" {{on "keydown" this.onKeyDown}}>
      <div class="tracker__main">
        <FilterBar @filter={{@filter}} @onChange={{@onFilter}} />
        <ul class="issues">
          {{#each this.matches as |issue|}}
            <li>
              <button
                type="button"
                class="issue"
                aria-current={{if (this.isCurrent issue) "true"}}
                {{on "click" (fn this.show issue)}}
              >
                <strong>{{issue.title}}</strong>
                {{#each (this.labelsOf issue) as |label|}}
                  <LabelName @label={{label}} class="pill" />
                {{/each}}
                <small>{{assigneeOf issue}}</small>
              </button>
            </li>
          {{else}}
            <li class="issue">No issue matches these filters.</li>
          {{/each}}
        </ul>
      </div>

      <div class="tracker__sidebar">
        {{! Each issue gets its own pickers, so that no edit of one is applied to the next. }}
        {{#each (array this.current) as |issue|}}
          <h2>#{{issue.number}} {{issue.title}}</h2>
          <label for="issue-assignee">Assignee</label>
          <Assignee @issue={{issue}} id="issue-assignee" aria-keyshortcuts="A" />
          <label for="issue-labels">Labels</label>
          <IssueLabels @issue={{issue}} id="issue-labels" aria-keyshortcuts="L" />
        {{/each}}
      </div>

      <div class="tracker__server">
        <label><input
            type="checkbox"
            checked={{this.tracker.isDown}}
            {{on "change" this.toggleServer}}
          />
          Take the server down</label>
        <span class="tracker__error" role="alert">{{this.tracker.error}}</span>
      </div>
    </section>
  </template>
}
