import { language } from '../language.ts';

import type { TOC } from '@ember/component/template-only';

/** Marks what follows the language switcher. The manual's own prose stays English. */
const InLanguage: TOC<{ Element: HTMLDivElement; Blocks: { default: [] } }> = <template>
  <div lang={{language.locale}} dir={{language.direction}} ...attributes>{{yield}}</div>
</template>;

export default InLanguage;
