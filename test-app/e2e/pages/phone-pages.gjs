import { XChipSelect, XDropdownSelect, XFilterSelect, XTimeSelect } from 'ember-native-select';

import { countries } from '../../app/data/countries.ts';

const NAMES = [...countries].map(({ name }) => name);

const listing = (Control, isDropdown, isSearchable) => <template>
  <Control
    @dropdown={{isDropdown}}
    @searchable={{isSearchable}}
    @options={{NAMES}}
    @value={{@state.value}}
    @onChange={{@state.onChange}}
    @onToggle={{@onToggle}}
    @allowEmpty={{@state.allowEmpty}}
    @blocks={{@blocks}}
    aria-label="Country"
    ...attributes
  >
    <:header>Where to?</:header>
    <:footer><button type="button" id="more">More</button></:footer>
  </Control>
</template>;

const CONTROLS = {
  XDropdownSelect: listing(XDropdownSelect),
  picker: listing(XDropdownSelect, undefined, true),
  XFilterSelect: listing(XFilterSelect, true),
  XChipSelect: listing(XChipSelect, true),
  XTimeSelect: <template>
    <XTimeSelect
      @dropdown={{true}}
      @value={{@state.value}}
      @onChange={{@state.onChange}}
      @onToggle={{@onToggle}}
      @blocks={{@blocks}}
      aria-label="Start"
      ...attributes
    >
      <:header>When?</:header>
      <:footer><button type="button" id="more">More</button></:footer>
    </XTimeSelect>
  </template>,
  block: <template>
    <XDropdownSelect
      @value={{@state.value}}
      @onChange={{@state.onChange}}
      @onToggle={{@onToggle}}
      aria-label="Country"
      as |xs|
    >
      {{#each NAMES as |name|}}<xs.Option @value={{name}} />{{/each}}
    </XDropdownSelect>
  </template>,
};

const controlOf = (state) => CONTROLS[state.control];
const blocksOf = ({ hasHeaderAndFooter = false }) => ({
  header: hasHeaderAndFooter,
  footer: hasHeaderAndFooter,
});
const toggleOf = (state) => (isOpen, reason) => state.heard.push(reason ?? isOpen);

const Spot = <template>
  {{#let (controlOf @state) as |Control|}}
    <div id="spot"><Control
        @state={{@state}}
        @blocks={{blocksOf @state}}
        @onToggle={{toggleOf @state}}
        inputmode={{@state.inputmode}}
      /></div>
  {{/let}}
</template>;

/** One dropdown, which the test's own styles put somewhere in a long page. */
export const phone = <template>
  {{#if @state.isInDialog}}
    <dialog><button type="button">Close</button><Spot @state={{@state}} /></dialog>
  {{else}}
    <Spot @state={{@state}} />
  {{/if}}
</template>;
