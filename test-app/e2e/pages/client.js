import { renderSettled } from '@ember/renderer';

import { boot } from './app.gjs';

window.renderSettled = renderSettled;
window.mount = async (name, initial, { rehydrate } = {}) => {
  const options = { rootElement: '#root', _renderMode: rehydrate ? 'rehydrate' : undefined };
  window.state = (await boot(name, initial, options)).state;
};
