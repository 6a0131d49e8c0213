import { service } from '@ember/service';
import Component from '@glimmer/component';
import { XSelect } from 'ember-native-select';

import type LocaleService from '../services/locale.ts';

const languages = ['en', 'de', 'fi', 'fr', 'ja'];

function ownName(code: string) {
  return new Intl.DisplayNames(code, { type: 'language' }).of(code);
}

export default class Language extends Component {
  @service declare locale: LocaleService;

  choose = (code: string | null) => (this.locale.current = code!);

  <template>
    <XSelect
      @value={{this.locale.current}}
      @onChange={{this.choose}}
      aria-label="Language of the data"
      as |xs|
    >
      {{#each languages as |code|}}
        <xs.Option @value={{code}} lang={{code}}>{{ownName code}}</xs.Option>
      {{/each}}
    </XSelect>
  </template>
}
