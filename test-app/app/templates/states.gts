import StateGrid from '../states/state-grid.gts';

<template>
  <h1>States</h1>
  <p class="lead">Every control in every state, with the optional stylesheet.</p>
  <ul>
    <li><a href="./unstyled.html">The same with no stylesheet</a></li>
    <li><a href="./bootstrap.html?states">With Bootstrap</a></li>
    <li><a href="./tailwind.html?states">With Tailwind</a></li>
  </ul>

  <StateGrid />
</template>
