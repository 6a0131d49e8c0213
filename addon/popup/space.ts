import { isTag } from '../dom/events.ts';
import { clamp, untransformedRect } from '../dom/geometry.ts';
import { visualViewportOf, type Edges } from '../dom/viewport.ts';

import type { Popup } from './popup.ts';

export type Side = 'top' | 'bottom';

/** What there is on the screen for a popup, in the window's pixels. */
export interface Space {
  /** The visual viewport. */
  view: Edges;
  anchor: DOMRect;
  /** The top and the bottom of what the popup must not cover. */
  lines: Record<Side, number>;
  /** Where the popup ends above that, and begins below it, once its margins are added. */
  edges: Record<Side, number>;
  /** How many of the window's pixels are one of the popup's own, under `zoom` or outside the top layer. */
  scale: number;
}

/** The least room, in ems, that is of use: for a row, or for a search box and two rows. */
const LEAST_ROOM = { plain: 3, searchable: 9.5 };

/**
 * A popup keeps clear of its control. Where that leaves no room, it may cover the chips or the
 * button, but never the text that the user is typing.
 */
function linesAround({ anchor, trigger }: Popup, view: Edges, least: number): Space['lines'] {
  const onScreen = (element: Element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return { top: clamp(top, view.top, view.bottom), bottom: clamp(bottom, view.top, view.bottom) };
  };
  const lines = onScreen(anchor);
  if (lines.top - view.top >= least || view.bottom - lines.bottom >= least) return lines;
  return isTag(trigger, 'input') ? onScreen(trigger) : { top: view.top, bottom: view.top };
}

export function spaceAround(box: HTMLElement, popup: Popup): Space {
  const { width, fontSize, marginTop, marginBottom } = getComputedStyle(box);
  const scale = untransformedRect(box).width / parseFloat(width) || 1;
  const onScreen = (length: string) => parseFloat(length) * scale || 0;

  const view = visualViewportOf(popup.anchor);
  // This runs in a modifier, which would run again if it read `@searchable`.
  const least = LEAST_ROOM[box.dataset['searchable'] ? 'searchable' : 'plain'] * onScreen(fontSize);
  const lines = linesAround(popup, view, least);
  const edges = {
    top: lines.top - onScreen(marginBottom),
    bottom: lines.bottom + onScreen(marginTop),
  };
  return { view, anchor: popup.anchor.getBoundingClientRect(), lines, edges, scale };
}
