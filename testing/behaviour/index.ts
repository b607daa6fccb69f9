import { describe } from 'vitest';
import type { Subject } from '../subject.ts';
import { callsOf } from './calls.ts';
import { creators } from './creators.ts';
import { customCode } from './custom-code.ts';
import { errors } from './errors.ts';
import { graphs } from './graphs.ts';
import { naming } from './naming.ts';
import { polymorphism } from './polymorphism.ts';
import { selection } from './selection.ts';
import { shapes } from './shapes.ts';
import { switches } from './switches.ts';
import { updates } from './updates.ts';
import { values } from './values.ts';

const TOPICS = {
  values,
  naming,
  creators,
  selection,
  shapes,
  polymorphism,
  graphs,
  updates,
  customCode,
  switches,
  errors,
};

/** What the decorators and options do, which is the same in every format. */
export function describeBehaviour(format: string, subject: Subject): void {
  const calls = callsOf(subject);
  for (const [topic, tests] of Object.entries(TOPICS)) describe(`${topic} in ${format}`, () => tests(calls));
}
