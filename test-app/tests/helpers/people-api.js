/** A client of harness/search-api.js. `next` holds the parameters of the next request alone. */
export class PeopleApi {
  requests = [];
  next = {};

  constructor(size = 20) {
    this.size = size;
  }

  /** The server keeps its answer to the next request until the returned function is called. */
  holdNext() {
    const hold = crypto.randomUUID();
    this.next = { ...this.next, hold };
    return () => fetch(`/api/release?hold=${hold}`);
  }

  search = async (query, signal, items = []) => {
    const parameters = new URLSearchParams({
      q: query,
      offset: items.length,
      size: this.size,
      ...this.next,
    });
    this.next = {};
    this.requests.push(`${query}@${items.length}`);

    const response = await fetch(`/api/people?${parameters}`, { signal });
    if (!response.ok) throw new Error(`Status ${response.status}`);
    return response.json();
  };
}
