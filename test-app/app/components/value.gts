import type { TOC } from '@ember/component/template-only';

/** Leaves out what would crowd the page. */
function show(value: unknown): string {
  const json = JSON.stringify(
    value ?? null,
    (key, part: unknown) => (key === 'timeZones' || key === 'flag' ? undefined : part),
    1,
  );
  return json.replace(/\s*\n\s*/g, ' ');
}

const Value: TOC<{ Args: { of: unknown } }> = <template>
  <p class="value" lang="en" dir="ltr"><span>Value</span> <code>{{show @of}}</code></p>
</template>;

export default Value;
