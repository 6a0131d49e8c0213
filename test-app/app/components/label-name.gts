import { htmlSafe } from '@ember/template';

import type { Label } from '../data/issues.ts';
import type { TOC } from '@ember/component/template-only';

const colorOf = ({ color }: Label) => htmlSafe(`--color: ${color}`);

const LabelName: TOC<{ Element: HTMLSpanElement; Args: { label: Label } }> = <template>
  <span class="label-name" style={{colorOf @label}} ...attributes>{{@label.name}}</span>
</template>;

export default LabelName;
