declare global {
  // Chromium is started with the flags that provide these two.
  function gc(): void;
  interface Performance {
    memory: { usedJSHeapSize: number };
  }
}

/** Lets layout and paint finish, so that they do not fall into the next timing. */
export function idle(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

export async function collectGarbage(): Promise<void> {
  await idle();
  gc();
}

export async function heapSize(): Promise<number> {
  await collectGarbage();
  return performance.memory.usedJSHeapSize;
}

export interface Timing {
  /** To the end of the frame that shows the result: script, style, layout and paint. */
  frame: number;
  /** To the end of the action and its microtasks. */
  script: number;
}

const MOST_FRAMES = 100;

/** A message that is posted in a frame's callback arrives once that frame is painted. */
function afterPaint(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve));
}

const nextFrame = () => new Promise(requestAnimationFrame);

/** Acts at the start of a frame, so that no time is spent waiting for one. The DOM must end up right. */
export async function time(
  name: string,
  action: () => void,
  isRight: () => boolean,
): Promise<Timing> {
  await idle();
  await nextFrame();
  const start = performance.now();
  action();
  for (let i = 0; i < 20; i++) await Promise.resolve();
  const script = performance.now() - start;

  for (let frames = 0; frames < MOST_FRAMES; frames++) {
    await afterPaint();
    const frame = performance.now() - start;
    if (isRight()) return { frame, script };
    await nextFrame();
  }
  throw new Error(`The DOM is wrong after "${name}".`);
}

export type Results = Record<string, number>;

/** Two figures for each operation. */
export function resultsOf(timings: Record<string, Timing>): Results {
  const entries = Object.entries(timings);
  return Object.fromEntries([
    ...entries.map(([operation, { frame }]) => [operation, frame]),
    ...entries.map(([operation, { script }]) => [`${operation} (script)`, script]),
  ]);
}

export function meanOf(timings: Timing[]): Timing {
  const mean = (figure: keyof Timing) =>
    timings.reduce((sum, one) => sum + one[figure], 0) / timings.length;
  return { frame: mean('frame'), script: mean('script') };
}
