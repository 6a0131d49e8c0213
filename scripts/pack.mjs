import assert from 'node:assert/strict';
import { join } from 'node:path';

import { run } from './run.mjs';

const EXPECTED =
  /^(package\.json|README\.md|LICENSE|addon-main\.cjs|app\/.*\.js|dist\/.*\.(js|js\.map|css)|declarations\/.*\.d\.ts)$/;

/**
 * Packs the built addon, and checks that the tarball holds only what users need.
 *
 * @param {string} root
 * @param {string} destination
 * @returns {Promise<string>} the tarball's path
 */
export async function pack(root, destination) {
  const output = await run(root, ['npm', 'pack', '--silent', '--pack-destination', destination]);
  const tarball = join(destination, output.trim().split('\n').at(-1) ?? '');

  const files = (await run(root, ['tar', '-tzf', tarball])).trim().split('\n');
  assert.deepEqual(
    files.filter((file) => !EXPECTED.test(file.replace('package/', ''))),
    [],
  );

  // Not --strict: publint warns of ES modules without `"type": "module"`, but that field breaks classic apps.
  await run(root, ['npx', 'publint', 'run', tarball]);
  return tarball;
}
