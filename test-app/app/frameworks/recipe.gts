import InLanguage from '../components/in-language.gts';
import StateGrid from '../states/state-grid.gts';
import Form, { type Look } from './form.gts';

import type { TOC } from '@ember/component/template-only';

const showsStates = new URLSearchParams(location.search).has('states');

/** A framework's class names at work: in a form, or under `?states` in every state. */
const Recipe: TOC<{ Args: { look: Look } }> = <template>
  {{#if showsStates}}
    <StateGrid @look={{@look}} />
  {{else}}
    <InLanguage><Form @look={{@look}} /></InLanguage>
  {{/if}}
</template>;

export default Recipe;
