import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XSelectField } from 'ember-native-select';

import Value from '../components/value.gts';
import { countries } from '../data/countries.ts';
import { weekdays } from '../data/weekdays.ts';

export default class Validated extends Component {
  @tracked error?: string;
  @tracked sent?: object;

  submit = (event: SubmitEvent) => {
    event.preventDefault();
    const form = event.target as HTMLFormElement;

    if (form.checkValidity()) {
      this.sent = Object.fromEntries(new FormData(form));
    } else {
      this.error = 'Choose where to deliver.';
      form.querySelector<HTMLElement>(':invalid')?.focus();
    }
  };

  clearError = () => (this.error = undefined);
  reset = () => (this.error = this.sent = undefined);

  <template>
    <form
      novalidate
      aria-label="Delivery"
      {{on "submit" this.submit}}
      {{on "reset" this.reset}}
    >
      <XSelectField
        @label="Country"
        @description="Where the parcel goes"
        @errors={{this.error}}
        @required={{true}}
        as |f|
      >
        <f.Select
          @name="country"
          @options={{countries}}
          @onChange={{this.clearError}}
          @placeholder="Choose"
        />
      </XSelectField>
      <XSelectField @label="Day" @optional={{true}} as |f|>
        <f.Select
          @name="day"
          @options={{weekdays}}
          @defaultValue={{5}}
          @allowEmpty={{true}}
        />
      </XSelectField>
      <div class="row">
        <button type="submit">Submit</button>
        <button type="reset">Reset</button>
      </div>
    </form>
    <Value @of={{this.sent}} />
  </template>
}
