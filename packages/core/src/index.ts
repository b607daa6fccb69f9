// What an application needs.
export type { Module, TypeTable } from './contract/module.js';
export type { Filter, Limits, MapperOptions, PropertyEvent, TypeOption, UpdateOptions } from './contract/options.js';
export type { Property, PropertyScope } from './contract/planner.js';
export type { StreamOptions } from './contract/streams.js';
export { DefinitionError, LimitError, MapperError, MappingError, ParseError } from './errors/errors.js';
export type { Issue, IssueCode, Position } from './errors/issue.js';
// These belong to `@mapwright/core/extension`. They stay here for the programs that import them from the root.
export {
  BRANCHES,
  type Context,
  compileDatePattern,
  contentSite,
  type DatePattern,
  type Description,
  type Direction,
  type Discriminator,
  type Document,
  decodeText,
  FAILED,
  type Format,
  type Input,
  indentOf,
  isScalar,
  type Joiner,
  type Layout,
  misfit,
  type NodeKind,
  type ObjectWire,
  type OptionCheck,
  type Output,
  type Piece,
  type Placement,
  type Planner,
  type Problem,
  positionFinder,
  presentType,
  presentWire,
  propertyFinder,
  type Reader,
  type Refinement,
  type Root,
  type Rule,
  type RuleFactory,
  resolveType,
  restarted,
  type Selection,
  type Settings,
  type Siblings,
  type Site,
  type Source,
  type Splitter,
  type Streaming,
  skipping,
  toIssue,
  type ValueCheck,
  type Wire,
  type WireProperty,
  type Writer,
} from './extension/index.js';
export type { TextInput } from './formats/decode.js';
export { ObjectMapper, type ReadResult, type ValueReader, type ValueWriter } from './mapper/object-mapper.js';
export { ExactNumber } from './model/exact-number.js';
export { createModule } from './options/create-module.js';
export { jackson2Defaults } from './options/jackson2-defaults.js';
export type { StreamOf } from './streams/source-reader.js';
