import Route from '@ember/routing/route';

/** The page renders all its sections, and `site/page.gts` scrolls to the one in the address. */
export default class SectionRoute extends Route {
  override model({ anchor }: { anchor: string }): string {
    return anchor;
  }
}
