import Controller from '@ember/controller';
import { tracked } from '@glimmer/tracking';

import type { Filter } from '../data/issues.ts';

/** The filter lives in the query string, and nowhere else. */
export default class TrackerController extends Controller {
  override queryParams = ['assignee', 'labels', 'status'];

  @tracked assignee = '';
  @tracked labels = '';
  @tracked status = '';

  get filter(): Filter {
    return {
      assigneeId: /^\d+$/.test(this.assignee) ? Number(this.assignee) : null,
      labelIds: this.labels.match(/\d+/g)?.map(Number) ?? [],
      status: this.status || null,
    };
  }

  setFilter = (changes: Partial<Filter>): void => {
    const { assigneeId, labelIds, status } = { ...this.filter, ...changes };
    this.assignee = String(assigneeId ?? '');
    this.labels = labelIds.join();
    this.status = status ?? '';
  };
}
