import type { Class } from '@mapwright/annotations';
import type { Planner, Site } from '../contract/planner.js';
import type { Reader, Writer } from '../contract/rule.js';
import type { ReadSteps } from './read-loop.js';
import type { WriteSteps } from './write-loop.js';

export function driveReading(_steps: ReadSteps, _site: Site, _planner: Planner): Reader['read'] | undefined {
  return undefined;
}
export function driveWriting(
  _steps: WriteSteps,
  _type: Class,
  _site: Site,
  _planner: Planner,
): Writer['write'] | undefined {
  return undefined;
}
