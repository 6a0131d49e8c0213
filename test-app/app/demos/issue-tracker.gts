import { service } from '@ember/service';
import Component from '@glimmer/component';

import InLanguage from '../components/in-language.gts';
import IssueTracker from '../components/issue-tracker.gts';

import type { Filter } from '../data/issues.ts';
import type RouterService from '@ember/routing/router-service';

/** The issue tracker, with its filter in the query string and nowhere else. */
export default class IssueTrackerDemo extends Component {
  @service declare router: RouterService;

  private get filter(): Filter {
    const params = this.router.currentRoute?.queryParams ?? {};
    const textOf = (name: string) => String(params[name] ?? '');
    return {
      assigneeId: /^\d+$/.test(textOf('assignee')) ? Number(textOf('assignee')) : null,
      labelIds: textOf('labels').match(/\d+/g)?.map(Number) ?? [],
      status: textOf('status') || null,
    };
  }

  private setFilter = (changes: Partial<Filter>): unknown => {
    const { assigneeId, labelIds, status } = { ...this.filter, ...changes };
    return this.router.transitionTo({
      queryParams: {
        assignee: String(assigneeId ?? ''),
        labels: labelIds.join(),
        status: status ?? '',
      },
    });
  };

  <template>
    <InLanguage><IssueTracker @filter={{this.filter}} @onFilter={{this.setFilter}} /></InLanguage>
  </template>
}
