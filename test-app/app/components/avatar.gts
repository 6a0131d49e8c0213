import type { TOC } from '@ember/component/template-only';

const initialsOf = (name: string) => name.match(/\b\p{Lu}/gu)?.join('');

/** The name stands beside it, so a screen reader is spared it. */
const Avatar: TOC<{ Args: { name: string } }> = <template>
  <span class="avatar" aria-hidden="true">{{initialsOf @name}}</span>
</template>;

export default Avatar;
