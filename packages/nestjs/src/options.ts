import type { HttpOptions } from '@mapwright/http';
import type { FactoryProvider, ModuleMetadata } from '@nestjs/common';
import type { Validator } from './validation.js';

export interface MapwrightOptions extends HttpOptions {
  /**
   * class-validator, to run on what is bound and to report in the same problem documents.
   *
   * @example
   * import * as validator from 'class-validator';
   * MapwrightModule.forRoot({ validator });
   */
  readonly validator?: Validator;
  /**
   * What becomes of a `@Body()` whose type Mapwright cannot check. By default the application does not start;
   * `'plain'` gives the handler plain values, as Nest's own parser does, unless it is an array or a generic of
   * Mapwright's.
   */
  readonly untypedBodies?: 'fail' | 'plain';
}

export interface MapwrightAsyncOptions
  extends Pick<ModuleMetadata, 'imports'>,
    Pick<FactoryProvider<MapwrightOptions>, 'inject' | 'useFactory'> {}
