import { tracked } from '@glimmer/tracking';

import { capture } from '../dom/events.ts';
import { clamp } from '../dom/geometry.ts';

/** A scroll bar's arrows, and the least length of its thumb, put the thumb only about where it should be. */
const THUMB_SLACK = 40;

/** How far down a list is scrolled, from 0 to 1, not counting what comes before some height. */
function fractionOf({ scrollTop, scrollHeight, clientHeight }: Element, from = 0): number {
  const fraction = (scrollTop - from) / Math.max(1, scrollHeight - clientHeight - from);
  return clamp(fraction, 0, 1);
}

/**
 * A drag of a list's scroll bar. Chromium ignores each move that follows a change of the list's
 * height, so the height has to stay as it is, and the rows have to come to the view.
 */
export class ThumbDrag {
  /** Where the thumb has been dragged to. Absent before it moves, and once it is released. */
  @tracked place?: { fraction: number; top: number; height: number; count: number };

  #isPressed = false;

  listenTo(list: HTMLElement, signal: AbortSignal): void {
    capture(list, 'pointerdown', signal, ({ target, offsetY, pointerType }: PointerEvent) => {
      const { clientHeight, scrollHeight } = list;
      const reach = clientHeight ** 2 / scrollHeight + THUMB_SLACK;
      const isOnThumb = Math.abs(offsetY - fractionOf(list) * clientHeight) < reach;
      this.#isPressed = target === list && pointerType !== 'touch' && isOnThumb;
    });

    // Not every browser tells of the release of a scroll bar.
    for (const type of ['pointerup', 'pointermove', 'keydown', 'wheel']) {
      capture(list.ownerDocument, type, signal, ({ buttons }: PointerEvent) => {
        if (buttons) return;
        this.#isPressed = false;
        if (this.place) this.place = undefined;
      });
    }
  }

  /**
   * Call this as the list scrolls.
   *
   * @param from the height of the rows that are always rendered
   * @param count how many rows the list has
   */
  follow(list: HTMLElement, from: number, count: number): void {
    const { scrollTop: top, scrollHeight: height } = list;
    if (!this.#isPressed || top === this.place?.top) return;
    this.place = { fraction: fractionOf(list, from), top, height, count };
  }
}
