import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XSelectField } from 'ember-native-select';

import Value from '../components/value.gts';
import { timeZones } from '../data/time-zones.ts';

export default class Dialog extends Component {
  @tracked zone = 'Europe/Lisbon';

  open = (event: Event) => {
    const dialog = (event.target as Element).nextElementSibling;
    dialog!.querySelector('form')!.reset();
    (dialog as HTMLDialogElement).showModal();
  };

  save = ({ target, submitter }: SubmitEvent) => {
    const data = new FormData(target as HTMLFormElement, submitter);
    if (data.has('save')) this.zone = data.get('zone') as string;
  };

  <template>
    <button type="button" {{on "click" this.open}}>Settings…</button>
    <dialog aria-label="Settings">
      <form method="dialog" {{on "submit" this.save}}>
        <XSelectField @label="Time zone" as |f|>
          <f.Select
            @name="zone"
            @options={{timeZones}}
            @optionValue="id"
            @groupBy="area"
            @defaultValue={{this.zone}}
          />
        </XSelectField>
        <div class="row">
          <button type="submit" name="save">Save</button>
          <button type="submit">Cancel</button>
        </div>
      </form>
    </dialog>
    <Value @of={{this.zone}} />
  </template>
}
