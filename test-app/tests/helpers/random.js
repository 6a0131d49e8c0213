// How far the random tests go. Their modules are named "random: …", so that one filter finds them.
import QUnit from 'qunit';

const { long, steps, modelSeed = 1 } = QUnit.urlParams;

export const SEED = Number(modelSeed);

/** `npm test` takes the first, and a run with `long` in its URL the second. */
export const shortOrLong = (inShortRun, inLongRun) => (long ? inLongRun : inShortRun);

/** As `shortOrLong`, unless `steps` in the URL says otherwise. */
export const stepCountFor = (...counts) => Number(steps ?? shortOrLong(...counts));
