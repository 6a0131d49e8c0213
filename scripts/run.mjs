import { execFile } from 'node:child_process';

/**
 * Runs a command quietly. If it fails, the error holds all that it printed.
 *
 * @param {string} cwd
 * @param {string[]} command
 * @returns {Promise<string>} its standard output
 */
export function run(cwd, [program, ...args]) {
  // npm hands its own settings to a script, and they must not reach another project.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name),
    ),
  );

  return new Promise((resolve, reject) => {
    const child = execFile(program, args, { cwd, env, maxBuffer: Infinity }, (error, stdout) => {
      if (error) reject(new Error(`In ${cwd}: ${error.message}\n${stdout}`));
      else resolve(stdout);
    });
    // A command that asks a question must fail, and not wait for an answer.
    child.stdin?.end();
  });
}
