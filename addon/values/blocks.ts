import type { Owner } from './boundary.ts';
import type { Optional } from './optional.ts';

export interface BlocksArgs<Name extends string = string> {
  /** For wrappers: a block that is `false` here counts as not given. */
  blocks?: Optional<Partial<Record<Name, boolean>>>;
}

/**
 * Which blocks count as given: those that `has-block` finds, unless `@blocks` turns them off. The
 * result stays one object, so a change of `@blocks` runs no modifier again.
 */
export function blocksOf<HasBlock extends object>(
  { args }: Owner<object>,
  found: HasBlock,
): HasBlock {
  if (!('blocks' in args)) return found;

  const isOff = (name: PropertyKey) => Reflect.get(Object(args.blocks), name) === false;
  return new Proxy(found, { get: (_, name) => Reflect.get(found, name) && !isOff(name) });
}
