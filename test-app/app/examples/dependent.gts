import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import {
  XDropdownSelect,
  XFilterSelect,
  XSelectField,
} from 'ember-native-select';

import Value from '../components/value.gts';
import { country, type Country } from '../data/countries.ts';
import { slowly } from '../data/pretend-server.ts';
import { timeZone, type TimeZone } from '../data/time-zones.ts';

const countries = ['AU', 'BR', 'CA', 'MX'].map(country);

export default class Dependent extends Component {
  @tracked cities?: Promise<TimeZone[]>;
  @tracked isLoading = false;
  @tracked sent?: object;

  loadCities = (chosen: Country | null) => {
    const cities = slowly(() => chosen?.timeZones.map(timeZone) ?? []);
    this.cities = cities;
    this.isLoading = true;
    void cities.then(() => (this.isLoading &&= this.cities !== cities));
  };

  submit = (event: SubmitEvent) => {
    event.preventDefault();
    this.sent = Object.fromEntries(
      new FormData(event.target as HTMLFormElement),
    );
  };

  <template>
    <form aria-label="Office" {{on "submit" this.submit}}>
      <XSelectField @label="Country" @required={{true}} as |f|>
        <XDropdownSelect
          @field={{f}}
          @name="country"
          @options={{countries}}
          @onChange={{this.loadCities}}
          @placeholder="Choose"
        />
      </XSelectField>
      <XSelectField @label="City" @required={{true}} as |f|>
        <XFilterSelect
          @field={{f}}
          @dropdown={{true}}
          @name="city"
          @options={{this.cities}}
          @placeholder={{if this.isLoading "Loading…"}}
          @disabled={{unless this.cities true}}
        />
      </XSelectField>
      <div class="row"><button type="submit">Submit</button></div>
    </form>
    <Value @of={{this.sent}} />
  </template>
}
