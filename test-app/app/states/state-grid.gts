import './state-grid.css';

import InLanguage from '../components/in-language.gts';
import Controls from './controls.gts';
import { STATES } from './states.ts';

import type { Look } from '../frameworks/form.gts';
import type { TOC } from '@ember/component/template-only';

/** Every control in every state, with a framework's class names or with none. */
const StateGrid: TOC<{ Args: { look?: Look } }> = <template>
  {{#each STATES as |state|}}
    <section class="state" id={{state.id}} aria-labelledby="{{state.id}}-title">
      <h2 id="{{state.id}}-title">{{state.title}}</h2>
      {{#if state.about}}<p>{{state.about}}</p>{{/if}}
      <InLanguage class="state__controls" inert={{if state.picture true}}>
        <Controls @state={{state}} @look={{@look}} />
      </InLanguage>
    </section>
  {{/each}}
</template>;

export default StateGrid;
