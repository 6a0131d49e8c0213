export { XDropdownSelect as default } from 'ember-native-select';
