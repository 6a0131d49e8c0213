export { XFilterSelect as default } from 'ember-native-select';
