import { array } from '@ember/helper';
import {
  XDropdownSelect,
  XSelectField,
  XTimeSelect,
} from 'ember-native-select';

import { weekdays } from '../data/weekdays.ts';

<template>
  <XSelectField @label="Days" @optional={{true}} as |f|>
    <XDropdownSelect
      @field={{f}}
      @searchable={{true}}
      @multiple={{true}}
      @options={{weekdays}}
      @defaultValue={{array 1 3 5}}
    />
  </XSelectField>
  <XSelectField @label="Opens" as |f|>
    <XTimeSelect @field={{f}} @dropdown={{true}} @defaultValue="13:30" />
  </XSelectField>
</template>
