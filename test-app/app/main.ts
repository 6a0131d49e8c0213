import 'ember-native-select/styles.css';
import './styles/site.css';
import './styles/prose.css';
import './styles/examples.css';
import './styles/tracker.css';

import App from './app.ts';
import { followScrolling } from './site/scrolling.ts';

try {
  decodeURIComponent(location.hash);
} catch {
  // The router throws on an address that was cut off in the middle of an escape.
  location.replace('#/not-found');
}

followScrolling();
App.create();
