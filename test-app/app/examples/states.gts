import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XSelectField } from 'ember-native-select';

import Value from '../components/value.gts';
import { weekdays } from '../data/weekdays.ts';

export default class States extends Component {
  @tracked day: number | null = 3;

  choose = (day: number | null) => (this.day = day);
  clear = () => (this.day = null);

  <template>
    <XSelectField @label="Clearable" @onClear={{this.clear}} as |f|>
      <f.Select
        @options={{weekdays}}
        @value={{this.day}}
        @onChange={{this.choose}}
        @placeholder="No day"
      />
    </XSelectField>
    <XSelectField @label="Read-only" as |f|>
      <f.Select @options={{weekdays}} @value={{this.day}} @readonly={{true}} />
    </XSelectField>
    <XSelectField @label="Disabled" as |f|>
      <f.Select @options={{weekdays}} @value={{this.day}} @disabled={{true}} />
    </XSelectField>
    <XSelectField @label="Right to left" @errors="Invalid" dir="rtl" as |f|>
      <f.Select
        @options={{weekdays}}
        @value={{this.day}}
        @onChange={{this.choose}}
      />
    </XSelectField>
    <Value @of={{this.day}} />
  </template>
}
