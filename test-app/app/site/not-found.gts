import { pageTitle } from 'ember-page-title';

import { ShowAnchor } from './scrolling.ts';

<template>
  {{pageTitle "Page not found"}}
  <div class="prose" {{ShowAnchor undefined}}>
    <h1 tabindex="-1">Page not found</h1>
    <p>The manual has no page at this address. Search for what you need, or start at
      <a href="#/overview">the overview</a>.</p>
  </div>
</template>
