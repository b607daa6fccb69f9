import {
  JsonCoerce,
  JsonFormat,
  JsonIgnore,
  JsonInclude,
  JsonMerge,
  JsonNulls,
  JsonUnwrapped,
  JsonView,
} from '@mapwright/annotations';
import { snakeCase } from '@mapwright/naming';
import fc from 'fast-check';
import { samples } from '../../../../testing/random-models/index.ts';
import { calls } from './comparison.ts';

function decorate({ kind }) {
  const choices = [
    JsonView('a'),
    JsonView('b'),
    JsonIgnore(),
    JsonCoerce('lenient'),
    ...['non-null', 'non-empty'].map((rule) => JsonInclude(rule)),
    ...['skip', 'fail'].map((rule) => JsonNulls(rule)),
    ...(kind === 'class' ? [JsonUnwrapped({ prefix: 'in_' }), JsonMerge(), JsonFormat({ shape: 'array' })] : []),
    ...(kind === 'array' ? [JsonNulls('empty', { content: 'skip' })] : []),
    ...(kind === 'int' ? [JsonFormat({ shape: 'string' })] : []),
  ];
  return fc.oneof(
    { arbitrary: fc.constant([]), weight: 3 },
    fc.constantFrom(...choices).map((choice) => [choice]),
  );
}

/** Half of the models keep to the kinds for which the drivers have shortcuts. */
const SHORTENED = [
  'string',
  'boolean',
  'number',
  'int',
  'float',
  'bigint',
  'enum',
  'array',
  'nullable',
  'optional',
  'object',
  'class',
];
export const models = fc.oneof(samples({ decorate }), samples({ decorate, kinds: SHORTENED, depth: 4 }));

const CHOICES = {
  naming: [snakeCase],
  view: ['a', 'b'],
  defaultViewInclusion: [false],
  include: ['non-null', 'non-empty', 'non-default'],
  only: [['id', 'value.*', 'items.id']],
  except: [['**.id'], ['value']],
  coercion: ['lenient'],
  caseInsensitive: [true],
  singleValueAsArray: [true],
  unknownProperties: ['fail', ({ name }) => void calls.push(name)],
  placeholders: [{ x: '5' }],
  sortProperties: [true],
  escapeHtml: [true],
  wrapRoot: ['root'],
  syntax: ['json5'],
  closedProperties: ['fail'],
  exactNumbers: [true],
  limits: [
    { maxIssues: 1 },
    { maxIssues: 2 },
    { maxDepth: 2 },
    { maxDepth: 3 },
    { maxDepth: 4 },
    { maxNumberLength: 8 },
  ],
};

// Many options turn a shortcut off, so a call has few of them.
export const someOptions = fc
  .array(fc.constantFrom(...Object.entries(CHOICES).flatMap(([name, all]) => all.map((one) => [name, one]))), {
    maxLength: 3,
  })
  .map(Object.fromEntries);
