import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { XFilterSelect, XSelectField } from 'ember-native-select';

export default class RowButtons extends Component {
  @tracked views = ['Assigned to me', 'Due this week', 'Unread'];

  forget = (view: string) => {
    this.views = this.views.filter((other) => other !== view);
  };

  <template>
    <XSelectField @label="Saved view" as |f|>
      <XFilterSelect
        @field={{f}}
        @dropdown={{true}}
        @options={{this.views}}
        @placeholder="Choose a view"
      >
        <:rowActions as |view|>
          <button
            type="button"
            class="quiet"
            {{on "click" (fn this.forget view)}}
          >Delete</button>
        </:rowActions>
      </XFilterSelect>
    </XSelectField>
  </template>
}
