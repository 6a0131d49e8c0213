import { waitForPromise } from '@ember/test-waiters';

/** Stands in for the network: runs `respond` after a while. */
export function slowly<Result>(respond: () => Result): Promise<Result> {
  return waitForPromise(new Promise((resolve) => setTimeout(resolve, 600)).then(respond));
}
