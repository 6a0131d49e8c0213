/** Asks the environment, not the bundler: FastBoot runs the same bundle as the browser. */
export const isServer: boolean = typeof HTMLSelectElement === 'undefined';
