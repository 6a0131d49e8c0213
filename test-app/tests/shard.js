// Leaves this browser its share of the tests. It has to load before any is defined.
import QUnit from 'qunit';

const { shard, shards } = QUnit.urlParams;
if (shards) {
  QUnit.config.testFilter = ({ testId }) =>
    parseInt(testId.slice(-4), 16) % Number(shards) === Number(shard);
  // The harness adds the shards up, and fails if nothing ran.
  QUnit.config.failOnZeroTests = false;
}
