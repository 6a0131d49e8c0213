import { browserModifier } from '../dom/modifiers.ts';

const DESCRIBED_BY = 'aria-describedby';

export const idsIn = (list?: string | null): string[] => list?.match(/\S+/g) ?? [];

/** Adds an element to the description of another, whose attribute the app may set or bind too. */
export const describes = browserModifier(({ id }: Element, [described]: [Element]) => {
  const ids = () => idsIn(described.getAttribute(DESCRIBED_BY));
  const add = () =>
    ids().includes(id) || described.setAttribute(DESCRIBED_BY, [id, ...ids()].join(' '));
  const changes = new MutationObserver(add);

  add();
  changes.observe(described, { attributeFilter: [DESCRIBED_BY] });
  return () => {
    const others = ids().filter((other) => other !== id);
    changes.disconnect();
    if (others.length > 0) described.setAttribute(DESCRIBED_BY, others.join(' '));
    else described.removeAttribute(DESCRIBED_BY);
  };
});
