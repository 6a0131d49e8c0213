import 'ember-native-select/styles.css';
import './styles/site.css';
import './styles/prose.css';
import './styles/examples.css';
import './styles/tracker.css';

import App from './app.ts';
import { followScrolling } from './site/scrolling.ts';

followScrolling();
App.create();
