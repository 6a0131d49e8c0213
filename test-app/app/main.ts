import 'ember-native-select/styles.css';
import './styles/gallery.css';
import './styles/tracker.css';

import App from './app.ts';

App.create();
