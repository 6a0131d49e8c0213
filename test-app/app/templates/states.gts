import StateGrid from '../states/state-grid.gts';

<template>
  <h1>States</h1>
  <p class="lead">Every control in every state, with
    <code>styles.css</code>. See them also{{" "}}
    <a href="./unstyled.html">with no stylesheet</a>, with
    <a href="./bootstrap.html?states">Bootstrap</a>{{" "}}
    and with
    <a href="./tailwind.html?states">Tailwind</a>.</p>

  <StateGrid />
</template>
