import 'qunit/qunit/qunit.css';

import { registerDeprecationHandler } from '@ember/debug';
import { setApplication } from '@ember/test-helpers';
import { setTesting } from '@embroider/macros';
import { setupEmberOnerrorValidation, start } from 'ember-qunit';
import QUnit from 'qunit';
import { setup } from 'qunit-dom';

import App from '../app/app.ts';
import { installClock } from './helpers/clock.js';
import { reportToRunner } from './helpers/reporter.js';

import.meta.glob('./**/*-test.{js,gjs}', { eager: true });

registerDeprecationHandler((message) => {
  QUnit.onUncaughtException(new Error(`Deprecation: ${message}`));
});

QUnit.config.testTimeout = 60_000;
if (QUnit.urlParams.report) reportToRunner();

// QUnit's own page is for someone who watches, and takes time to draw.
if (QUnit.urlParams.headless) document.querySelector('#qunit').remove();

setTesting(true);
installClock();
setApplication(App.create({ autoboot: false, rootElement: '#ember-testing' }));
setup(QUnit.assert);
setupEmberOnerrorValidation();
start();
