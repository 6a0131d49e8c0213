// Carries out the orders of rig/page-link.js, one at a time.
import 'ember-native-select/styles.css';

import * as orders from './orders.js';

const errors = [];
addEventListener('error', ({ message }) => errors.push(message));
addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));

async function serveOrders() {
  for (let result; ;) {
    const body = JSON.stringify({ result, error: errors.splice(0).join('; ') });
    const [name, ...args] = await (await fetch('/next', { method: 'POST', body })).json();
    try {
      result = await orders[name](...args);
    } catch (error) {
      errors.push(String(error));
    }
  }
}

serveOrders();
