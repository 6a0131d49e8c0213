// Copies each example of the README and docs into the test app, which type-checks and renders it.
import { writeExamples } from '../test-app/manual/examples.js';
import { readPages } from '../test-app/manual/pages.js';

writeExamples(readPages());
