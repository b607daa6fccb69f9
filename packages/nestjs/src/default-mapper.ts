import { ObjectMapper } from '@mapwright/core';

/** Stands in where the options name no mapper. There is one, since each mapper plans its types for itself. */
export const DEFAULT_MAPPER: ObjectMapper = /* @__PURE__ */ new ObjectMapper();
