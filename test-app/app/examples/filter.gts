import { service } from '@ember/service';
import Component from '@glimmer/component';
import { cached, tracked } from '@glimmer/tracking';
import { XFilterSelect, XSelectField } from 'ember-native-select';

import Value from '../components/value.gts';
import { countriesIn } from '../data/countries.ts';

import type LocaleService from '../services/locale.ts';

export default class Filter extends Component {
  @service declare locale: LocaleService;
  @tracked code: string | null = null;

  @cached
  get countries() {
    return countriesIn(this.locale.current);
  }

  choose = (code: string | null) => (this.code = code);

  <template>
    <XSelectField @label="Country" as |f|>
      <XFilterSelect
        @options={{this.countries}}
        @optionValue="id"
        @value={{this.code}}
        @onChange={{this.choose}}
        @placeholder="Try “sao” or “islands”"
        @size={{6}}
        @field={{f}}
      >
        <:option as |_country _index _group parts|>
          {{~#each parts as |part|~}}
            <span class={{if part.isMatch "match"}}>{{part.text}}</span>
          {{~/each~}}
        </:option>
      </XFilterSelect>
    </XSelectField>
    <Value @of={{this.code}} />
  </template>
}
