import Example from '../components/example.gts';

<template>
  <h1>Every select that an Ember app needs</h1>
  <p class="lead">What the user sees, what your app holds and what the form submits never disagree.
    Each example runs the source beside it, on data from your browser’s
    <code>Intl</code>.</p>

  <Example @name="objects" @title="XSelect, from a list">The browser’s own select. Pass a list, and
    get the very object back.</Example>
  <Example @name="block" @title="XSelect, in block form">You write the options. A plain option
    without a value stands for null.</Example>

  <section class="chooser" aria-labelledby="chooser-title">
    <h2 id="chooser-title">Which control?</h2>
    <dl>
      <dt>XSelect</dt><dd>A short list of text. Start here.</dd>
      <dt>XDropdownSelect</dt><dd>The same, with markup in the options, a search, or a button of
        your own.</dd>
      <dt>XFilterSelect</dt><dd>A long list, or a search on a server.</dd>
      <dt>XChipSelect</dt><dd>Tags, or many values from a long list.</dd>
      <dt>XTimeSelect</dt><dd>A time of day.</dd>
    </dl>
  </section>

  <Example @name="groups" @title="Groups">One path groups the items, and another says what each
    stands for.</Example>
  <Example @name="multiple" @title="Multiple">A list goes in, and a new array comes out. Numbers
    stay numbers.</Example>
  <Example @name="cascade" @title="A cascade">The country decides the regions, here its time zones.
    Replacing a list never calls a handler.</Example>
  <Example @name="rich" @title="Rich options">Markup shows in the list and on the control, where the
    browser has the customizable select. Elsewhere it is text.</Example>
  <Example @name="priority" @title="Markup in every browser">XDropdownSelect is XSelect drawn as a
    button with a popup.</Example>
  <Example @name="country-picker" @title="Search a long list">XFilterSelect. Type a name or a code,
    such as “cote divoire” or “de”.</Example>
  <Example @name="labels" @title="Tags">XChipSelect. Pick one, type a new one, or paste a list.</Example>
  <Example @name="meeting" @title="A meeting time">XTimeSelect. Pick one, or type “930” or “noon”.</Example>
  <Example @name="guests" @title="People from a server">The next page loads as you reach the end.</Example>
  <Example @name="members" @title="Chips that stay listed">A second pick removes a chip. The owner’s
    cannot be removed.</Example>
  <Example @name="crossings" @title="A header and a footer">Tab reaches their buttons. The groups
    are nested.</Example>
  <Example @name="row-buttons" @title="Buttons in rows">The right arrow reaches them.</Example>
</template>
