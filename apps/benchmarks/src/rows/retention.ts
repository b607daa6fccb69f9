import { t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { assertAgrees } from '../measuring/agreement.js';
import type { Case, Row } from '../measuring/case.js';
import { FORMS, type Form } from './json-job.js';

const DOCUMENTS = 200;

/** A string of each kind that the parser makes in its own way. */
const KEPT = {
  plain: 'a string that is long enough to be a slice',
  escaped: 'a "quoted" word and more',
  wide: 'café '.repeat(9),
};
const DIGITS = '1234567890.12345678901234567890';

function heapAfterCollecting(): number {
  for (let turn = 0; turn < 3; turn++) globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

function retentionCase(form: Form): Case {
  const mapper = new ObjectMapper();
  const type = t.object({ plain: t.string, escaped: t.string, wide: t.string, digits: t.decimal, any: t.any });
  function read(serial: number): unknown {
    const filler = String(serial).padEnd(500_000, 'x');
    const text = JSON.stringify({ before: filler, ...KEPT, any: [KEPT], digits: 0, after: filler }).replace(
      ':0,',
      `:${DIGITS},`,
    );
    return mapper.readValue(form === 'text' ? text : Buffer.from(text), type);
  }
  const [work, input] = ['memory that kept strings hold', `1 MB of ${form}`];
  return {
    title: `${work}: ${input}`,
    nodeFlags: ['--expose-gc'],
    check: () => assertAgrees('Mapwright', read(0), { ...KEPT, digits: DIGITS, any: [KEPT] }),
    measure() {
      for (let serial = 0; serial < 20; serial++) read(serial);
      const before = heapAfterCollecting();
      const kept = Array.from({ length: DOCUMENTS }, (_, serial) => read(serial));
      const value = (heapAfterCollecting() - before) / kept.length / 1000;
      return [{ work, input, value, unit: 'kB', target: { atMost: 20 } }];
    },
  };
}

export const row: Row = () => FORMS.map(retentionCase);
