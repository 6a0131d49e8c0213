import { getOwner } from '@ember/owner';
import Route from '@ember/routing/route';
import { configure } from 'ember-native-select';

import { language } from '../language.ts';

export default class ApplicationRoute extends Route {
  override beforeModel(): Promise<void> {
    configure(getOwner(this)!, language);
    return language.restore();
  }
}
