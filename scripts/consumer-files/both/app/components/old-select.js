export { XSelect as default } from 'ember-native-select/compat';
