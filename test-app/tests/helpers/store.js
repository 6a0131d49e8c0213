import '@warp-drive/ember/install';

import { JSONAPICache } from '@warp-drive/json-api';
import { useLegacyStore } from '@warp-drive/legacy';
import { Adapter } from '@warp-drive/legacy/adapter';
import Model, { attr, belongsTo, hasMany } from '@warp-drive/legacy/model';

class Person extends Model {
  @attr name;
}

class Task extends Model {
  @belongsTo('person', { async: true, inverse: null }) owner;
  @hasMany('person', { async: true, inverse: null }) watchers;
  @attr status;
}

const NAMES = { 1: 'Ada', 2: 'Bob', 3: 'Cy', 4: 'Dee' };
export const person = (id) => ({ type: 'person', id, attributes: { name: NAMES[id] } });

class SlowAdapter extends Adapter {
  coalesceFindRequests = false;

  async findRecord(store, type, id) {
    await new Promise((resolve) => setTimeout(resolve, 5));
    if (!NAMES[id]) throw new Error(`No person ${id}`);
    return { data: person(id) };
  }
}

class PassThrough {
  static create = () => new PassThrough();
  normalizeResponse = (store, type, payload) => payload;
}

/** A real WarpDrive store, with an adapter in place of the network. */
export function setupStore(owner) {
  owner.register(
    'service:store',
    useLegacyStore({ linksMode: false, legacyRequests: true, cache: JSONAPICache }),
  );
  owner.register('model:person', Person);
  owner.register('model:task', Task);
  owner.register('adapter:application', SlowAdapter);
  owner.register('serializer:application', PassThrough);
  return owner.lookup('service:store');
}
