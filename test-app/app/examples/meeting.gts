import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XSelectField, XTimeSelect } from 'ember-native-select';

import Value from '../components/value.gts';
import { weekdays } from '../data/weekdays.ts';

export default class Meeting extends Component {
  @tracked start: string | null = '14:30';

  move = (start: string | null) => (this.start = start);

  <template>
    <div class="row">
      <XSelectField @label="Day" as |f|>
        <f.Select @options={{weekdays}} @defaultValue={{2}} />
      </XSelectField>
      <XSelectField @label="Starts" as |f|>
        <XTimeSelect
          @field={{f}}
          @dropdown={{true}}
          @minuteStep={{15}}
          @value={{this.start}}
          @onChange={{this.move}}
        />
      </XSelectField>
    </div>
    <Value @of={{this.start}} />
  </template>
}
