import { TestRunner } from 'vitest';

/** Takes the place of a name that a release did not export, and marks each test that touches it. */
export function privateName(name: string): never {
  function touch(): never {
    const test = TestRunner.getCurrentTest();
    if (test) Object.assign(test.meta, { needsPrivateName: true });
    throw Object.assign(new Error(`${name} is not part of a public entry`), { name: 'PrivateNameError' });
  }
  return new Proxy(class {}, { apply: touch, construct: touch, get: touch }) as never;
}
