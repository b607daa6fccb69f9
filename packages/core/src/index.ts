// The extension interface, for formats and add-on packages.
export type { Context } from './contract/context.js';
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
} from './contract/format.js';
export type { Module, TypeTable } from './contract/module.js';
export type {
  Filter,
  Limits,
  MapperOptions,
  PropertyEvent,
  Settings,
  TypeOption,
  UpdateOptions,
} from './contract/options.js';
export {
  contentSite,
  type Direction,
  type Planner,
  type Property,
  type PropertyScope,
  type RuleFactory,
  restarted,
  type Site,
  skipping,
} from './contract/planner.js';
export type { Refinement, ValueCheck } from './contract/refinement.js';
export {
  BRANCHES,
  type Discriminator,
  FAILED,
  isScalar,
  type ObjectWire,
  presentWire,
  type Reader,
  type Rule,
  type Wire,
  type WireProperty,
  type Writer,
} from './contract/rule.js';
export type { Joiner, Piece, Splitter, Streaming, StreamOptions } from './contract/streams.js';
export { DefinitionError, LimitError, MapperError, MappingError, ParseError } from './errors/errors.js';
export type { Issue, IssueCode, Position } from './errors/issue.js';
export { type Problem, toIssue } from './errors/issue.js';
export type { TextInput } from './formats/decode.js';
export { decodeText } from './formats/decode.js';
export { positionFinder } from './formats/positions.js';
export type { Description, Selection } from './mapper/description.js';
export {
  ObjectMapper,
  type ReadResult,
  type ValueReader,
  type ValueWriter,
} from './mapper/object-mapper.js';
export { ExactNumber } from './model/exact-number.js';
export { presentType, resolveType } from './model/types.js';
export { createModule } from './options/create-module.js';
export { jackson2Defaults } from './options/jackson2-defaults.js';
export { indentOf } from './options/settings.js';
export { compileDatePattern, type DatePattern } from './rules/dates/date-pattern.js';
export { misfit } from './rules/misfit.js';
export { propertyFinder } from './rules/objects/finders.js';
export type { StreamOf } from './streams/sources.js';
