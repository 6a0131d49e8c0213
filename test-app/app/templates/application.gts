import { pageTitle } from 'ember-page-title';

<template>
  {{pageTitle "ember-native-select"}}
  {{outlet}}
</template>
