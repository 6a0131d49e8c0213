import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XDropdownSelect, XSelectField } from 'ember-native-select';

import Value from '../components/value.gts';

export default class Priority extends Component {
  @tracked priority: string | null = 'now';

  rank = (priority: string | null) => (this.priority = priority);

  <template>
    <XSelectField @label="Priority" as |f|>
      <XDropdownSelect
        @field={{f}}
        @value={{this.priority}}
        @onChange={{this.rank}}
        @placeholder="None"
        @allowEmpty={{true}}
        as |xs|
      >
        <xs.Option @value="now"><span aria-hidden="true">🔥</span>
          <strong>Now</strong></xs.Option>
        <xs.Group @label="Later">
          <xs.Option @value="week"><span aria-hidden="true">📅</span>
            This week</xs.Option>
          <xs.Option @value="someday"><span aria-hidden="true">🌱</span>
            Someday</xs.Option>
        </xs.Group>
      </XDropdownSelect>
    </XSelectField>
    <Value @of={{this.priority}} />
  </template>
}
