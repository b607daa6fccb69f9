import { readdirSync, readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';
import type { TypeLike } from '@mapwright/annotations';
import { MappingError, type ObjectMapper, ParseError } from '@mapwright/core';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';

/** One input, and what Jackson made of it. */
interface Case {
  readonly input: string;
  /** The document that `input` updates, if it is an update. */
  readonly target?: string;
  readonly refused?: boolean;
  /** Where Jackson found the fault. */
  readonly pointer?: string;
  readonly value?: unknown;
  readonly written?: string;
}

interface Recording {
  readonly id: string;
  /** A module that exports a {@link Model}. */
  readonly source: string;
  readonly cases: readonly Case[];
}

interface Model {
  readonly mapper: ObjectMapper;
  readonly type: TypeLike;
}

type Packages = Readonly<Record<string, object>>;

function load(source: string, legacy: boolean, packages: Packages): Model {
  const { outputText } = ts.transpileModule(source, {
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.CommonJS,
      experimentalDecorators: legacy,
    },
  });
  const model = {};
  compileFunction(outputText, ['exports', 'require'])(model, (name: string) => {
    if (!packages[name]) throw new Error(`a recording imports ${name}, which is not among the packages given`);
    return packages[name];
  });
  return model as Model;
}

/** A value as the recordings spell it. Instances are numbered as they are met, so that sharing and cycles show. */
function recorded(root: unknown): unknown {
  const met: object[] = [];
  const spell = (value: unknown): unknown => {
    if (value === undefined) return '$undefined';
    if (typeof value === 'bigint') return `bigint:${value}`;
    if (value === null || typeof value !== 'object') return value;
    if (value instanceof Date) return `date:${+value}`;
    if (value instanceof Uint8Array) return `bytes:${Buffer.from(value).toString('hex')}`;
    if (value instanceof Map) return { $entries: spell([...value]) };
    if (Array.isArray(value)) return value.map(spell);
    const type = Object.getPrototypeOf(value)?.constructor ?? Object;
    if (type === Object) return { $entries: spell(Object.entries(value)) };
    if (met.includes(value)) return { $same: met.indexOf(value) };
    met.push(value);
    const fields = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
    return Object.fromEntries([['$class', type.name], ...fields.map(([key, field]) => [key, spell(field)])]);
  };
  return spell(root);
}

function check(mapper: ObjectMapper, type: TypeLike, { input, target, refused, pointer, value, written }: Case): void {
  const original = target === undefined ? undefined : (mapper.readValue(target, type) as object);
  let read: unknown;
  try {
    read = original ? mapper.updateValue(original, input) : mapper.readValue(input, type);
  } catch (error) {
    if (!refused || !(error instanceof MappingError || error instanceof ParseError)) throw error;
    const pointers = error instanceof MappingError ? error.issues.map((issue) => issue.pointer) : [];
    if (pointer) expect(pointers, input).toContain(pointer);
    return;
  }
  expect(refused, `Jackson refuses ${input}`).toBeFalsy();
  expect(recorded(read), input).toEqual(value);
  expect(mapper.writeValueAsString(read, { type }), input).toBe(written);
}

/**
 * Declares a test for each model in the `*.json` files of `folder`: compiled in the running project's decorator
 * dialect, and under both drivers, it must read, refuse and write as Jackson did.
 *
 * @param packages What the models import, as in `{ '@mapwright/core': core }`.
 */
export function describeRecordings(folder: URL, packages: Packages): void {
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.json'))) {
    const recordings: Recording[] = JSON.parse(readFileSync(new URL(file, folder), 'utf8'));
    describe(`agreement with Jackson on ${file.replace('.json', '')}`, () => {
      it.for(recordings)('$id', ({ source, cases }, { task }) => {
        const { mapper, type } = load(source, task.file.projectName === 'legacy', packages);
        for (const driven of [mapper.with({ codegen: 'auto' }), mapper.with({ codegen: 'off' })]) {
          for (const each of cases) check(driven, type, each);
        }
      });
    });
  }
}
