import 'ember-native-select/styles.css';
import './styles/gallery.css';

import App from './app.ts';

App.create();
