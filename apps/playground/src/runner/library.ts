import * as annotations from '@mapwright/annotations';
import * as constraints from '@mapwright/constraints';
import * as core from '@mapwright/core';
import * as extension from '@mapwright/core/extension';
import * as csv from '@mapwright/csv';
import * as model from '@mapwright/model';
import * as naming from '@mapwright/naming';
import * as polymorphism from '@mapwright/polymorphism';
import * as schema from '@mapwright/schema';
import * as time from '@mapwright/time';
import * as urlencoded from '@mapwright/urlencoded';
import * as xml from '@mapwright/xml';
import * as yaml from '@mapwright/yaml';

const MODULES = {
  annotations,
  constraints,
  core,
  'core/extension': extension,
  csv,
  model,
  naming,
  polymorphism,
  schema,
  time,
  urlencoded,
  xml,
  yaml,
};

/** What a model may import. */
export const LIBRARY: ReadonlyMap<string, object> = new Map(
  Object.entries(MODULES).map(([name, exports]) => [`@mapwright/${name}`, exports]),
);

/** The `require` of a model. An import that is not there fails where it is used, rather than being `undefined`. */
export function requireLibrary(name: string): object {
  const exports = LIBRARY.get(name);
  if (!exports) throw new Error(`A model cannot import '${name}'; it can import ${[...LIBRARY.keys()].join(', ')}`);
  return new Proxy(
    { __esModule: true, ...exports },
    {
      get(target, key) {
        if (typeof key === 'string' && key !== 'then' && !(key in target)) {
          throw new Error(`${name} has no export ${key}`);
        }
        return Reflect.get(target, key);
      },
    },
  );
}
