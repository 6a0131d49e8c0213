/** Asks the environment, not the bundler: FastBoot runs the same bundle as the browser. */
export const isServer: boolean = typeof HTMLSelectElement === 'undefined';

// No page can tell which screen reader runs, but Apple's systems and Linux have one each.

export const isApple = (): boolean => /^(Mac|iP)/.test(navigator.platform);

export const isDesktopLinux = (): boolean =>
  navigator.platform.startsWith('Linux') && !/Android|CrOS/.test(navigator.userAgent);

/** Orca hears different things from the two engines. */
export const isDesktopLinuxWith = (browser: 'Chrome' | 'Firefox'): boolean =>
  isDesktopLinux() && navigator.userAgent.includes(browser);
