import Layout from '../site/layout.gts';
import NotFound from '../site/not-found.gts';
import Page from '../site/page.gts';

import type { TOC } from '@ember/component/template-only';
import type { Page as PageData } from 'virtual:manual';

const PageTemplate: TOC<{ Args: { model: PageData | undefined } }> = <template>
  <Layout @page={{@model}}>
    {{#if @model}}<Page @page={{@model}} />{{else}}<NotFound />{{/if}}
  </Layout>
</template>;

export default PageTemplate;
