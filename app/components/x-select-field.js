export { XSelectField as default } from 'ember-native-select';
