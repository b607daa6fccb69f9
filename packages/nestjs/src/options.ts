import type { HttpOptions } from '@mapwright/http';
import type { FactoryProvider, ModuleMetadata } from '@nestjs/common';
import type { ExceptionFactory, Validator } from './request/validation.js';

export interface MapwrightOptions extends HttpOptions {
  /**
   * Which handlers are Mapwright's: by default all, and with `'mapped'` only those that have `@Mapped` or whose
   * class has. The others are then read and written by Nest.
   */
  readonly scope?: 'all' | 'mapped';
  /**
   * class-validator, to run on what is bound and to report in the same problem documents.
   *
   * @example
   * import * as validator from 'class-validator';
   * MapwrightModule.forRoot({ validator });
   */
  readonly validator?: Validator;
  /**
   * Makes the error that is thrown when `validator` finds failed constraints, in place of the 400.
   *
   * @example
   * exceptionFactory: (errors, issues) => new UnprocessableEntityException({ issues })
   */
  readonly exceptionFactory?: ExceptionFactory;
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
