// `@mapwright/core/extension`: what the authors of formats, descriptors and tools need.

export type { Context } from '../context/context.js';
export type {
  Document,
  Format,
  Input,
  Layout,
  NodeKind,
  OptionCheck,
  Output,
  Placement,
  Root,
  Siblings,
  Source,
} from '../contract/format.js';
export type { Settings } from '../contract/options.js';
export type { Direction, Planner, Property, PropertyScope, RuleFactory, Site } from '../contract/planner.js';
export type { Refinement, ValueCheck } from '../contract/refinement.js';
export {
  BRANCHES,
  type Discriminator,
  FAILED,
  type ObjectWire,
  type Reader,
  type Rule,
  type Wire,
  type WireProperty,
  type Writer,
} from '../contract/rule.js';
export type { Joiner, Piece, Splitter, Streaming } from '../contract/streams.js';
export { type Problem, pointerKeys, pointerOf, toIssue } from '../errors/issue.js';
export { decodeText } from '../formats/decode.js';
export { positionFinder } from '../formats/positions.js';
export { type Description, type Selection, selectionOf } from '../mapper/description.js';
export { groupBy } from '../model/group-by.js';
export { presentType, resolveType } from '../model/types.js';
export { indentOf } from '../options/settings.js';
export { contentSite, restarted, skipping } from '../plan/sites.js';
export { flatProperties, isScalar, presentWire } from '../plan/wires.js';
export { compileDatePattern, type DatePattern } from '../rules/dates/date-pattern.js';
export { misfit } from '../rules/misfit.js';
export { propertyFinder } from '../rules/objects/finders.js';
