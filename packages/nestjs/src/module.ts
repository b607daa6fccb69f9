import type { Class } from '@mapwright/annotations';
import { type DynamicModule, Inject, Module, type NestModule } from '@nestjs/common';
import { ApplicationConfig, HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import { ProblemFilter } from './filter.js';
import { MapwrightInterceptor } from './interceptor.js';
import { markOperations } from './openapi.js';
import type { MapwrightAsyncOptions, MapwrightOptions } from './options.js';
import { MapwrightPipe } from './pipe.js';
import { Platform } from './platform.js';
import { Routes } from './routes.js';
import { Validation } from './validation.js';

const OPTIONS = Symbol('MapwrightOptions');

/**
 * Binds the requests and writes the responses of every controller. Import it once.
 *
 * @example
 * \@Module({ imports: [MapwrightModule.forRoot({ mapper })] })
 * class AppModule {}
 * const app = await NestFactory.create(AppModule, { bodyParser: false });
 */
export class MapwrightModule implements NestModule {
  static forRoot(options: MapwrightOptions = {}): DynamicModule {
    return MapwrightModule.forRootAsync({ useFactory: () => options });
  }

  static forRootAsync({ imports, ...factory }: MapwrightAsyncOptions): DynamicModule {
    return { module: MapwrightModule, imports, providers: [{ provide: OPTIONS, ...factory }] };
  }

  private readonly routes: Routes;
  private readonly platform: Platform;

  constructor(options: MapwrightOptions, modules: ModulesContainer, config: ApplicationConfig, host: HttpAdapterHost) {
    const controllers = [...modules.values()].flatMap((module) => [...module.controllers.keys()] as Class[]);
    this.routes = new Routes([...new Set(controllers)], options);
    this.platform = new Platform(host);
    markOperations(this.routes);

    // Not as APP_INTERCEPTOR, which would come after the root module's own and hand those text in place of values.
    const validation = options.validator && new Validation(options.validator);
    config.addGlobalInterceptor(new MapwrightInterceptor(this.routes, this.platform, validation));
    config.addGlobalPipe(new MapwrightPipe(options));
    config.addGlobalFilter(new ProblemFilter(this.platform));
  }

  /** Nest calls this just before it adds the routes. */
  configure(): void {
    this.platform.claimBodies(
      this.routes.all.filter(({ endpoint }) => endpoint.route.body).map(({ method }) => method),
    );
  }
}

// As calls, since the package is built without legacy decorators.
for (const [index, token] of [OPTIONS, ModulesContainer, ApplicationConfig, HttpAdapterHost].entries()) {
  Inject(token)(MapwrightModule, undefined, index);
}
Module({})(MapwrightModule);
