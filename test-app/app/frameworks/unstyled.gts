import StateGrid from '../states/state-grid.gts';
import { show } from './show.ts';

show(
  <template>
    <main>
      <a href="./#/states">Back to the manual</a>
      <h1>With no stylesheet</h1>
      <StateGrid />
    </main>
  </template>,
);
