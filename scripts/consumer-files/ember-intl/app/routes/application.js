import Route from '@ember/routing/route';
import { service } from '@ember/service';

export default class ApplicationRoute extends Route {
  @service intl;

  async beforeModel({ to }) {
    this.intl.setLocale([to.queryParams.locale ?? 'en-us']);
    // On a server, other requests set their locales meanwhile.
    await new Promise((resolve) => setTimeout(resolve, 500));
  }
}
