import { on } from '@ember/modifier';
import { htmlSafe } from '@ember/template';
import { waitForPromise } from '@ember/test-waiters';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

/** Highlighted code, with a button that copies it. */
export default class Code extends Component<{ Args: { html: string } }> {
  @tracked private status = '';

  private copy = async ({ target }: Event) => {
    const pre = (target as Element).closest('.code')!.querySelector('pre')!;
    try {
      await waitForPromise(navigator.clipboard.writeText(`${pre.textContent}\n`));
      this.status = 'Copied';
    } catch {
      // A page that is not on HTTPS has no clipboard.
      getSelection()?.selectAllChildren(pre);
      this.status = 'Selected: copy it with your keys';
    }
  };

  private forget = () => (this.status = '');

  <template>
    <div class="code">
      <div class="code__copy">
        <span aria-live="polite">{{this.status}}</span>
        <button
          type="button"
          class="quiet"
          {{on "click" this.copy}}
          {{on "blur" this.forget}}
        >Copy</button>
      </div>
      {{htmlSafe @html}}
    </div>
  </template>
}
