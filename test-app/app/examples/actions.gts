import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XDropdownSelect } from 'ember-native-select';

import Value from '../components/value.gts';

type Action = (text: string) => string;

const actions: { label: string; value: Action }[] = [
  { label: 'Upper case', value: (text) => text.toUpperCase() },
  { label: 'Lower case', value: (text) => text.toLowerCase() },
  { label: 'Reverse', value: (text) => [...text].reverse().join('') },
];

export default class Actions extends Component {
  @tracked text = 'Native select';

  run = (action: Action | null) => (this.text = action!(this.text));

  <template>
    <XDropdownSelect
      @options={{actions}}
      @value={{null}}
      @onChange={{this.run}}
      @selectOnTab={{false}}
      @placeholder="Transform…"
      aria-label="Transform the text"
    />
    <Value @of={{this.text}} />
  </template>
}
