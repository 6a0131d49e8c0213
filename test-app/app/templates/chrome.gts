import Example from '../components/example.gts';

<template>
  <h1>App chrome</h1>
  <p class="lead">A select that acts on change surprises keyboard users, as an arrow key is enough
    to set it off. For anything hard to undo, add a button.</p>

  <Example @name="language" @title="A language switcher">The same component sits in the header, and
    both show one value.</Example>
  <Example @name="navigation" @title="Navigation">The router holds the value, so the back button and
    aborted transitions need no code.</Example>
  <Example @name="navigation-form" @title="Navigation, with a button">Kinder to the keyboard:
    nothing happens until Go.</Example>
  <Example @name="actions" @title="An action menu">The value is always null, so the select returns
    to its prompt. The options stand for functions.</Example>
  <Example @name="dialog" @title="A form in a dialog">Cancel forgets the pick: opening the dialog
    resets its form.</Example>
</template>
