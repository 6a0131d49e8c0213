/** Tests the environment, not a build flag: FastBoot runs the same bundle as the browser. */
export const isServer: boolean = typeof HTMLSelectElement === 'undefined';

// No page can tell which screen reader runs, so the platform stands in: VoiceOver on Apple's
// systems, and Orca on desktop Linux.

export const isApple = (): boolean => /^(Mac|iP)/.test(navigator.platform);

export const isDesktopLinux = (): boolean =>
  navigator.platform.startsWith('Linux') && !/Android|CrOS/.test(navigator.userAgent);

/** Orca hears different things from Chrome and from Firefox. */
export const isDesktopLinuxWith = (browser: 'Chrome' | 'Firefox'): boolean =>
  isDesktopLinux() && navigator.userAgent.includes(browser);
