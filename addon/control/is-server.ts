/** Vite fills in `SSR`, which lets it drop the server's code from a browser's bundle. */
export const isServer: boolean =
  (import.meta as { env?: { SSR?: boolean } }).env?.SSR !== false &&
  typeof HTMLSelectElement === 'undefined';
