import Service from '@ember/service';
import { tracked } from '@glimmer/tracking';

/** The language in which the examples name countries and write times. */
export default class LocaleService extends Service {
  @tracked current = 'en';
}
