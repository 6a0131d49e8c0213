import { hash } from '@ember/helper';
import { on } from '@ember/modifier';
import {
  XChipSelect,
  XDropdownSelect,
  XFilterSelect,
  XSelect,
  XTimeSelect,
} from 'ember-native-select';

interface Boat {
  name: string;
  masts: number;
}
declare const yawl: Boat;
declare const pick: (boat: Boat | null) => void;
declare const text: (value: string) => string;
declare const pickNumber: (value: number | null) => void;

const nested = [{ groupName: 'Sea', options: [yawl, { groupName: 'Sail', options: [yawl] }] }];

<template>
  <XDropdownSelect
    @options={{nested}}
    @onChange={{pick}}
    @closeOnSelect={{false}}
    @defaultOpen={{true}}
    @align="end"
    @showUnlisted={{true}}
    @classes={{hash header="a" footer="b"}}
  >
    <:header as |popup|>{{text popup.query}}</:header>
    <:group as |label|>{{text label}}</:group>
    <:option as |boat|>{{boat.masts}}</:option>
    <:footer as |popup|><button type="button" {{on "click" popup.close}}>Done</button></:footer>
  </XDropdownSelect>

  <XFilterSelect
    @dropdown={{true}}
    @options={{nested}}
    @value={{yawl}}
    @onChange={{pick}}
    @showUnlisted={{true}}
  >
    <:group as |label|>{{text label}}</:group>
    <:footer as |popup|>{{text popup.query}}</:footer>
  </XFilterSelect>

  <XChipSelect @dropdown={{true}} @options={{nested}} @closeOnSelect={{false}}>
    <:header as |popup|>
      {{! @glint-expect-error: a popup cannot be opened from inside }}
      {{popup.open}}
    </:header>
  </XChipSelect>

  <XTimeSelect @dropdown={{true}} @align="end"><:footer as |popup|>{{text
        popup.query
      }}</:footer></XTimeSelect>

  <XSelect @options={{nested}} @onChange={{pick}} @showUnlisted={{true}} />
  {{! @glint-expect-error: the items of inner groups are boats too }}
  <XSelect @options={{nested}} @onChange={{pickNumber}} />
  {{! @glint-expect-error: the sides are start and end }}
  <XDropdownSelect @options={{nested}} @align="right" />
</template>
