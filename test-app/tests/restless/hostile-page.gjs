// The restless user's page, in all the places that could fool a popup at once.
import { on } from '@ember/modifier';
import { XDropdownSelect } from 'ember-native-select';

import { Page } from './page.gjs';

/** A label, in a table row with our own attribute names, in a positioned, transformed, scrolling box. */
const Around = <template>
  {{! template-lint-disable no-inline-styles }}
  <div
    style="position: relative; left: 7px; height: 170px; overflow: auto; transform: translate(5px, 3px)"
  >
    <table data-anchor data-dropdown style="width: 100%; margin-bottom: 200px">
      <tbody>
        <tr data-row="2" data-label="Kai" data-active="true" aria-selected="true">
          <td><label style="display: block">Name {{yield}}</label></td>
        </tr>
      </tbody>
    </table>
  </div>
</template>;

/** An Escape that the inner control does not use would close the outer one, and end the walk. */
const keepOpen = (event) => event.key === 'Escape' && event.preventDefault();

export const HostilePage = <template>
  {{! template-lint-disable no-inline-styles no-invalid-interactive }}
  <div style="--x-dropdown-width: 700px; --x-dropdown-height: 600px">
    <XDropdownSelect
      @options="one two three"
      @value={{null}}
      @defaultOpen={{true}}
      @onChange={{@onOuterChange}}
      aria-label="Outer"
    >
      <:footer>
        <div
          style="--x-dropdown-width: initial; --x-dropdown-height: initial"
          {{on "keydown" keepOpen}}
        >
          <Page @app={{@app}} @around={{Around}} />
        </div>
      </:footer>
    </XDropdownSelect>
  </div>
</template>;
