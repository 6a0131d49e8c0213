import { boot } from './app.gjs';

/** Renders a page into a SimpleDOM document, with the boot options that FastBoot uses. */
export async function renderInto(document, name, initial, { rehydratable } = {}) {
  const { instance } = await boot(name, initial, {
    isBrowser: false,
    document,
    rootElement: document.body,
    _renderMode: rehydratable ? 'serialize' : undefined,
  });
  return () => instance.destroy();
}
