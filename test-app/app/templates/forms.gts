import Example from '../components/example.gts';

<template>
  <h1>Forms</h1>
  <p class="lead">It is a real select, so it submits, validates and resets like one.</p>

  <Example @name="validated" @title="Submit, validate, reset">Neither select has a value or a
    handler: the form holds the state.</Example>
  <Example @name="states" @title="States">One value in four fields, with the optional stylesheet.</Example>
</template>
