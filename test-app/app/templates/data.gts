import Example from '../components/example.gts';

<template>
  <h1>Async data</h1>
  <p class="lead">Values, options and handlers may all be promises. The server here is a timer.</p>

  <Example @name="loading" @title="Loading options">The select is busy until its options arrive, and
    then finds the value among them by id.</Example>
  <Example @name="dependent" @title="Dependent selects">Choose a country and a city, and then
    another country. The city is emptied at once, so the form cannot be sent with the old one.</Example>
  <Example @name="saving" @title="A save that can fail">The pick stays shown while it is saved.
    Choose Saturday, and the select goes back.</Example>
</template>
