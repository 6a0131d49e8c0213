import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XSelectField, XTimeSelect } from 'ember-native-select';

import Value from '../components/value.gts';

export default class Time extends Component {
  @tracked time: string | null = '22:30';

  choose = (time: string | null) => (this.time = time);

  <template>
    <XSelectField @label="Night shift starts" as |f|>
      <XTimeSelect
        @value={{this.time}}
        @onChange={{this.choose}}
        @min="20:00"
        @max="02:00"
        @minuteStep={{15}}
        @editable={{true}}
        @field={{f}}
      />
    </XSelectField>
    <Value @of={{this.time}} />
  </template>
}
