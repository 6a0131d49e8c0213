// An eslint rule against import cycles. That of import-x lets `import type` through.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';

/** @param {string} file */
function importsOf(file) {
  const code = existsSync(file) ? readFileSync(file, 'utf8') : '';
  const found = code.matchAll(/\b(?:from|import) ?\(?'(\.[^']+)'/g);
  return Array.from(found, ([, path = '']) => resolve(dirname(file), path));
}

/**
 * @param {string} from
 * @param {string} to
 * @param {Set<string>} seen
 * @returns {string[] | undefined} the files on the way, both ends included
 */
function routeBetween(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;

  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = routeBetween(next, to, seen);
    if (rest) return [from, ...rest];
  }
}

/** @type {import('eslint').Rule.RuleModule} */
export default {
  create(context) {
    const { filename } = context;
    const seen = new Set();

    /** @param {{ source?: any }} node */
    function check({ source }) {
      if (!source?.value.startsWith('.')) return;

      const route = routeBetween(resolve(dirname(filename), source.value), filename, seen);
      const names = route?.map((file) => relative(context.cwd, file));
      if (names) context.report({ node: source, message: `A cycle: ${names.join(' → ')}` });
    }
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};
