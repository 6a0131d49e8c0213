// One process, so that all tasks share a desktop.
import './select.js';
import './dropdown-select.js';
import './picker.js';
import './filter.js';
import './inline-filter.js';
import './chips.js';
import './time.js';
import './parts.js';
