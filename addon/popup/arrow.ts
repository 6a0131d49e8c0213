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
