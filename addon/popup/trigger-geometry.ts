import { isRightToLeft } from '../dom/direction.ts';
import { offsetIn } from '../dom/geometry.ts';
import { browserModifier } from '../dom/modifiers.ts';

import type { Edges } from '../dom/viewport.ts';

/** The arrow is a background, drawn in the padding at the end of a control's box. */
export function isOnArrow({ clientX, clientY }: MouseEvent, box: HTMLElement): boolean {
  const { left, right, top, bottom, width } = box.getBoundingClientRect();
  const { direction, paddingInlineEnd, backgroundImage } = getComputedStyle(box);
  const fromEnd = direction === 'rtl' ? clientX - left : right - clientX;

  // The box may be scaled or zoomed.
  const padding = (parseFloat(paddingInlineEnd) * width) / box.offsetWidth;
  return (
    backgroundImage !== 'none' &&
    fromEnd >= 0 &&
    fromEnd <= padding &&
    clientY >= top &&
    clientY <= bottom
  );
}

/** How far the control's edges lie inside its cell of the grid, where the app gives it a width or margins. */
function gapsAround(control: HTMLElement): Edges {
  const root = control.parentElement!;
  const { paddingLeft, paddingRight } = getComputedStyle(root);
  const { marginTop, marginBottom } = getComputedStyle(control);
  const end = root.clientWidth - parseFloat(paddingRight);
  const left = offsetIn(root, control, 'Left');

  return {
    top: parseFloat(marginTop),
    right: end - left - control.offsetWidth,
    bottom: parseFloat(marginBottom),
    left: left - parseFloat(paddingLeft),
  };
}

/** Offsets are rounded, so a pixel is no gap. */
const pixels = (length: number) => (Math.abs(length) > 1 ? `${length}px` : '0px');

/**
 * Makes a modifier for what lies over the control as its sibling. An input can hold nothing, and
 * not every browser has anchor positioning.
 */
const overlay = (fit: (element: HTMLElement, gaps: Edges, control: HTMLElement) => void) =>
  browserModifier((element: HTMLElement, [{ trigger }]: [{ trigger: HTMLElement }]) => {
    const sizes = new ResizeObserver(
      () => element.offsetParent && fit(element, gapsAround(trigger), trigger),
    );

    for (const part of [element.parentElement!, trigger]) sizes.observe(part);
    return () => sizes.disconnect();
  });

function moveTo(
  end: 'start' | 'end',
  element: HTMLElement,
  { top, right, bottom, left }: Edges,
): void {
  const across = isRightToLeft(element) === (end === 'end') ? left : -right;
  element.style.translate = `${pixels(across)} ${pixels((top - bottom) / 2)}`;
}

/** Keeps a clear button at the control's end. */
export const atControlEnd = overlay((button, gaps) => moveTo('end', button, gaps));

/** Keeps the count of the values where an input's text begins, whoever has styled that. */
export const atControlStart = overlay((count, gaps, input) => {
  const { fontSize, paddingInlineStart, borderInlineStartWidth } = getComputedStyle(input);
  const marginInlineStart = `calc(${paddingInlineStart} + ${borderInlineStartWidth})`;
  Object.assign(count.style, { fontSize, marginInlineStart });
  moveTo('start', count, gaps);
});

/**
 * Keeps `<:selected>` within the control. It uses transparent borders, as its margins are the
 * stylesheet's.
 */
export const withinControl = overlay((content, { top, right, bottom, left }) => {
  const border = (gap: number) => `${pixels(Math.max(0, gap))} solid transparent`;
  Object.assign(content.style, { borderLeft: border(left), borderRight: border(right) });
  // The top and bottom follow a frame later, since they change the sizes that are being observed.
  requestAnimationFrame(() =>
    Object.assign(content.style, { borderTop: border(top), borderBottom: border(bottom) }),
  );
  // The input keeps this height while it shows the query.
  content.parentElement!.style.setProperty('--_selected-height', `${content.clientHeight}px`);
});
