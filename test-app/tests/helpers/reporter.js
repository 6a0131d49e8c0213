import QUnit from 'qunit';

const post = (report) => fetch('/report', { method: 'POST', body: JSON.stringify(report) });
const show = (value) => QUnit.dump.parse(value).replace(/\s+/g, ' ').slice(0, 600);

function describe({ message, actual, expected, stack }) {
  const place = stack?.split('\n').slice(0, 3).join('\n') ?? '';
  return `  ${message ?? ''}\n  actual: ${show(actual)}\n  expected: ${show(expected)}\n${place}`;
}

/** Sends each result to harness/qunit.js, in order. */
export function reportToRunner() {
  let sent = Promise.resolve();
  const send = (report) => (sent = sent.then(() => post(report)));

  QUnit.on('testEnd', ({ fullName, status, errors, runtime }) => {
    send({ name: fullName.join(' > '), status, runtime, errors: errors.map(describe) });
  });
  QUnit.on('error', (error) => {
    send({ name: 'outside a test', status: 'failed', errors: [`${error}\n${error?.stack}`] });
  });
  QUnit.on('runEnd', () => send({ isDone: true }));
}
