export { XChipSelect as default } from 'ember-native-select';
