import Route from '@ember/routing/route';
import { loaders, type Page } from 'virtual:manual';

import { language } from '../language.ts';

export default class PageRoute extends Route<Page | undefined> {
  override async model({ slug }: { slug: string }): Promise<Page | undefined> {
    return (await loaders.get(slug)?.())?.default;
  }

  override setupController(...args: Parameters<Route<Page | undefined>['setupController']>): void {
    super.setupController(...args);
    const [, page] = args;
    language.isOffered = !!page?.parts.some((part) => part.followsLanguage);
  }
}
