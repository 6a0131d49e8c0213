import { browserModifier } from '../dom/modifiers.ts';
import { closeByEscape } from './list-keys.ts';

import type { Popup } from './popup.ts';

/** TypeScript's own types lack this. */
type CloseWatcher = new () => { onclose: () => void; destroy(): void };

/** Has Android's Back close an open popup as Escape does, and not leave the page. */
export const closesOnRequest = browserModifier((box: Element, [popup]: [Popup]) => {
  const { CloseWatcher } = box.ownerDocument.defaultView as { CloseWatcher?: CloseWatcher };
  if (!CloseWatcher) return;

  const watcher = new CloseWatcher();
  watcher.onclose = () => closeByEscape(popup);
  return () => watcher.destroy();
});
