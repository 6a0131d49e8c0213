/** Asks the environment, not the bundler: FastBoot runs the same bundle as the browser. */
export const isServer: boolean = typeof HTMLSelectElement === 'undefined';

// No page can tell which screen reader runs, but Apple's systems and Linux have one each.

export const hasVoiceOver = (): boolean => /^(Mac|iP)/.test(navigator.platform);

export const hasOrca = (): boolean =>
  navigator.platform.startsWith('Linux') && !/Android|CrOS/.test(navigator.userAgent);

/** Orca hears different things from the two engines. */
export const hasOrcaIn = (browser: 'Chrome' | 'Firefox'): boolean =>
  hasOrca() && navigator.userAgent.includes(browser);
