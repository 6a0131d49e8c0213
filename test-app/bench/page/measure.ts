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

/** Times an action and the microtasks that follow it, then insists that the DOM is right. */
export async function time(
  name: string,
  action: () => void,
  isRight: () => boolean,
): Promise<number> {
  await idle();
  const start = performance.now();
  action();
  for (let i = 0; i < 20; i++) await Promise.resolve();
  const elapsed = performance.now() - start;

  if (!isRight()) throw new Error(`The DOM is wrong after "${name}".`);
  return elapsed;
}
