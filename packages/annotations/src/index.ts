export { checkOptions } from './checks/check-options.js';
export { nearestName } from './checks/nearest-name.js';
export {
  JsonFilter,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonIgnoreType,
  JsonIncludeProperties,
  JsonView,
} from './decorators/access.js';
export { JsonAfterRead, JsonBeforeRead, JsonBuilder, JsonCreator, JsonInject } from './decorators/creation.js';
export { JsonDeserialize, JsonSerialize } from './decorators/custom-code.js';
export {
  JsonBackReference,
  JsonIdentityInfo,
  JsonIdentityReference,
  JsonManagedReference,
} from './decorators/graphs.js';
export { JsonAlias, JsonNaming, JsonPropertyOrder, JsonRootName } from './decorators/names.js';
export { JsonAutoDetect, JsonGetter, JsonProperty, JsonSetter } from './decorators/properties.js';
export { JsonAnyGetter, JsonAnySetter, JsonPath, JsonUnwrapped, JsonValue } from './decorators/shapes.js';
export { JsonCoerce, JsonFormat, JsonInclude, JsonMerge, JsonNulls } from './decorators/values.js';
export { annotate, type MixIn, mixIn, type Spec } from './store/annotate.js';
export { compose } from './store/compose.js';
export { createDecorator } from './store/create-decorator.js';
export type { ClassAnnotation, Decorator, MemberAnnotation, TypedAnnotation } from './store/decorator.js';
export { lineageOf } from './store/lineage.js';
export { type Annotation, type MetadataStore, metadata, type Target } from './store/metadata.js';
export type * from './store/traits.js';
export { type Codec, t } from './types/t.js';
export type { Anything, Class, Infer, Literal, Type, TypeLike } from './types/type.js';
