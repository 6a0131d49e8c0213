import Example from '../components/example.gts';

<template>
  <h1>App chrome</h1>
  <p class="lead">One arrow key changes a native select. XDropdownSelect waits for Enter, so use it
    where a pick acts.</p>

  <Example @name="language" @title="A language switcher">The same component sits in the header, and
    both show one value.</Example>
  <Example @name="translated" @title="One call translates every control">Choose another language
    above. Lists, times and messages follow it: search for “xyz”, or type “soon” as the time.</Example>
  <Example @name="accounts" @title="An account switcher">The button shows the chosen row’s own
    markup.</Example>
  <Example @name="navigation" @title="Navigation">The router holds the value, so the back button and
    aborted transitions need no code.</Example>
  <Example @name="navigation-form" @title="Navigation, with a button">With a native select, nothing
    should happen until Go.</Example>
  <Example @name="actions" @title="An action menu">The value is always null, so the select returns
    to its prompt. The options stand for functions.</Example>
  <Example @name="dialog" @title="A form in a dialog">Cancel forgets the pick: opening the dialog
    resets its form.</Example>
</template>
