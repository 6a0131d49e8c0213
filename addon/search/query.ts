import { tracked } from '@glimmer/tracking';

/** The text in a search input. XChipSelect shares one with its XFilterSelect. */
export class Query {
  @tracked text = '';
}
