import Example from '../components/example.gts';

<template>
  <h1>Inline controls</h1>
  <p class="lead">Long lists, friendly multiple choice and times, still on native controls.</p>

  <Example @name="filter" @title="Filter a long list">Case, accents and word order do not matter.</Example>
  <Example @name="search" @title="Ask a server">Calls are debounced, and late answers are ignored.</Example>
  <Example @name="chips" @title="Chips">Arrows move among the chips, and Backspace removes one.</Example>
  <Example @name="tags" @title="Values of your own">Pick a unit, or type one and end it with a
    comma. Pasted lists are split.</Example>
  <Example @name="time" @title="A time of day">The range crosses midnight. Type “2345” or “1 am”.</Example>
</template>
