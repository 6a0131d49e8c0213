import { LinkTo } from '@ember/routing';

import Language from '../examples/language.gts';
import { PAGES } from '../router.ts';

<template>
  <header class="masthead">
    <span class="masthead__name">ember-native-select</span>
    <nav aria-label="Pages">
      {{#each PAGES as |page|}}
        <LinkTo @route={{page.value}}>{{page.label}}</LinkTo>
      {{/each}}
      <a href="./bootstrap.html">Bootstrap</a>
      <a href="./tailwind.html">Tailwind</a>
    </nav>
    <Language />
  </header>
  <main>{{outlet}}</main>
</template>
