export { XTimeSelect as default } from 'ember-native-select';
