import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XChipSelect, XSelectField } from 'ember-native-select';

import Value from '../components/value.gts';

const separators = ['Enter', ','];
const create = (text: string) => text.toLowerCase();

export default class Labels extends Component {
  @tracked tags = ['bug', 'urgent'];

  choose = (tags: string[]) => (this.tags = tags);

  <template>
    <XSelectField @label="Tags" as |f|>
      <XChipSelect
        @field={{f}}
        @dropdown={{true}}
        @options="bug design docs idea question"
        @onCreate={{create}}
        @separators={{separators}}
        @value={{this.tags}}
        @onChange={{this.choose}}
      />
    </XSelectField>
    <Value @of={{this.tags}} />
  </template>
}
