import Component from '@glimmer/component';
import { configure, XChipSelect, XTimeSelect } from 'ember-native-select';

export class configured extends Component {
  constructor(owner, args) {
    super(owner, args);
    configure(owner, args.state.settings);
  }

  <template>
    <XTimeSelect @dropdown={{true}} @value="13:30" @locale={{@state.locale}} />
    <XChipSelect @options="a b" @value={{@state.value}} @messages={{@state.messages}} />
  </template>
}
