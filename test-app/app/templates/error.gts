import { on } from '@ember/modifier';
import { pageTitle } from 'ember-page-title';

import Layout from '../site/layout.gts';

const reload = () => location.reload();

<template>
  {{pageTitle "The page did not load"}}
  <Layout>
    <div class="prose">
      <h1>The page did not load</h1>
      <p>You may be offline, or the site may have been updated since you opened it.</p>
      <p><button type="button" {{on "click" reload}}>Reload</button></p>
    </div>
  </Layout>
</template>
