import Controller from '@ember/controller';

/** The issue tracker and the recipe for a filter bar keep their state in these. */
export default class PageController extends Controller {
  override queryParams = ['assignee', 'labels', 'status'];

  assignee = '';
  labels = '';
  status = '';
}
