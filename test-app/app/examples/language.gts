import { XSelect } from 'ember-native-select';

import { CODES, language } from '../language.ts';

// The application route calls configure(owner, language), and its
// locale and messages are tracked.

function ownName(code: string) {
  return new Intl.DisplayNames(code, { type: 'language' }).of(code);
}

<template>
  <XSelect
    @value={{language.locale}}
    @onChange={{language.choose}}
    aria-label="Language of the controls"
    as |xs|
  >
    {{#each CODES as |code|}}
      <xs.Option @value={{code}} lang={{code}}>{{ownName code}}</xs.Option>
    {{/each}}
  </XSelect>
</template>
