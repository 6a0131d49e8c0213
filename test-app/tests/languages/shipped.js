import ar from 'ember-native-select/locales/ar';
import de from 'ember-native-select/locales/de';
import en from 'ember-native-select/locales/en';
import es from 'ember-native-select/locales/es';
import fr from 'ember-native-select/locales/fr';
import it from 'ember-native-select/locales/it';
import ja from 'ember-native-select/locales/ja';
import nl from 'ember-native-select/locales/nl';
import pl from 'ember-native-select/locales/pl';
import pt from 'ember-native-select/locales/pt';
import zh from 'ember-native-select/locales/zh';

export const LANGUAGES = { ar, de, en, es, fr, it, ja, nl, pl, pt, zh };
