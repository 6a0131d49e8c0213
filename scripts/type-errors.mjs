// A type error must name the type that was wanted.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';

const { stdout } = spawnSync(
  'npx',
  ['ember-tsc', '--project', 'test-app/tests/type-errors', '--pretty', 'false'],
  { encoding: 'utf8' },
);
const errors = stdout.split('\n').filter((line) => line.includes('error TS'));

assert.equal(errors.length, 3, stdout);
for (const error of errors) assert.match(error, /is not assignable to type '.*Person/);
