import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XSelectField } from 'ember-native-select';

import Value from '../components/value.gts';
import { slowly } from '../data/pretend-server.ts';
import { weekdays } from '../data/weekdays.ts';

export default class Saving extends Component {
  @tracked day: number | null = 1;
  @tracked error?: string;

  save = async (day: number | null) => {
    this.error = undefined;
    this.day = await slowly(() => {
      if (day! > 5) throw new Error('Not saved: closed at weekends.');
      return day;
    });
  };

  fail = (error: unknown, save?: { isLatest: boolean }) => {
    if (save?.isLatest) this.error = (error as Error).message;
  };

  <template>
    <XSelectField @label="Collection day" @errors={{this.error}} as |f|>
      <f.Select
        @options={{weekdays}}
        @value={{this.day}}
        @onChange={{this.save}}
        @onError={{this.fail}}
      />
    </XSelectField>
    <Value @of={{this.day}} />
  </template>
}
