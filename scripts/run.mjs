import { spawnSync } from 'node:child_process';

/**
 * Runs a command quietly. If it fails, the error holds all that it printed.
 *
 * @param {string} cwd
 * @param {string[]} command
 * @param {Record<string, string>} [env]
 * @returns {string} its standard output
 */
export function run(cwd, [program, ...args], env) {
  // npm hands its own settings to a script, and they must not reach another project.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name),
  );
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env: { ...Object.fromEntries(inherited), ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });

  if (status !== 0) {
    throw new Error(
      `${program} ${args.join(' ')} failed in ${cwd}\n${error ?? ''}${stdout}${stderr}`,
    );
  }
  return stdout;
}
