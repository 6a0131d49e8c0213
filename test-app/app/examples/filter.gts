import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XFilterSelect, XSelectField } from 'ember-native-select';

import Value from '../components/value.gts';
import { countries } from '../data/countries.ts';

export default class Filter extends Component {
  @tracked code: string | null = null;

  choose = (code: string | null) => (this.code = code);

  <template>
    <XSelectField @label="Country" as |f|>
      <XFilterSelect
        @options={{countries}}
        @optionValue="id"
        @value={{this.code}}
        @onChange={{this.choose}}
        @placeholder="Try “sao” or “islands”"
        @size={{6}}
        @allowEmpty={{true}}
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
