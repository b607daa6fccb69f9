import type { Anything, Class } from '@mapwright/annotations';
import { DefinitionError } from '@mapwright/core';
import { type DynamicModule, Inject, Module, type NestModule } from '@nestjs/common';
import { ApplicationConfig, HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import { Application } from './application.js';
import { adaptSerializers } from './class-transformer/serializer.js';
import { Transformer } from './class-transformer/transformer.js';
import { addInnermost, addInnermostWhereNeeded, addOutermost, interceptorsOf } from './enhancers.js';
import { ProblemFilter } from './filter.js';
import { MapwrightInterceptor } from './interceptor.js';
import { watchEmits, watchExceptions } from './messages/bypassing.js';
import { GATEWAY, transportOf } from './messages/transports.js';
import { markOperations } from './openapi/marks.js';
import { loadClassTransformer } from './optional-packages.js';
import type { MapwrightAsyncOptions, MapwrightOptions } from './options.js';
import { Platform } from './platform.js';
import { MapwrightPipe, prepareArguments } from './request/arguments.js';
import { adaptValidationPipe, Pipes } from './request/validation-pipe.js';
import { adaptCaches } from './response/cache.js';
import { watchJson } from './response/platform-json.js';
import { handlersOf, Routes } from './routes.js';
import { audit } from './start-up-audit.js';

const OPTIONS = Symbol('MapwrightOptions');

async function createApplication(options: MapwrightOptions): Promise<Application> {
  if (![undefined, 'all', 'mapped'].includes(options.scope)) {
    throw new DefinitionError([`The option "scope" must be 'all' or 'mapped'`]);
  }
  if (options.exceptionFactory && !options.validator) {
    throw new DefinitionError(['The option "exceptionFactory" needs the option validator: { validate, validateSync }']);
  }
  const library = await loadClassTransformer();
  return new Application(options, library && new Transformer(library));
}

/** The controllers and the gateways. */
function classesOf(modules: ModulesContainer): Class[] {
  const classes = [...modules.values()].flatMap(({ controllers, providers }) => [
    ...controllers.keys(),
    ...[...providers.values()].flatMap(({ metatype }) =>
      metatype && Reflect.hasMetadata(GATEWAY, metatype) ? metatype : [],
    ),
  ]);
  return [...new Set(classes)] as Class[];
}

/** Calls `listener` with each server that the application's WebSocket adapter goes on to serve. */
function onSocketServer(config: ApplicationConfig, listener: (server: unknown) => void): void {
  const setAdapter = config.setIoAdapter.bind(config);
  config.setIoAdapter = (adapter: Anything): void => {
    const bind = adapter.bindClientConnect.bind(adapter);
    adapter.bindClientConnect = (server: unknown, ...rest: unknown[]): unknown => {
      listener(server);
      return bind(server, ...rest);
    };
    setAdapter(adapter);
  };
}

/**
 * Binds the input and writes the output of controllers and gateways. Import it once.
 *
 * @example
 * \@Module({ imports: [MapwrightModule.forRoot({ mapper, scope: 'mapped' })] })
 * class AppModule {}
 */
export class MapwrightModule implements NestModule {
  static forRoot(options: MapwrightOptions = {}): DynamicModule {
    return MapwrightModule.forRootAsync({ useFactory: () => options });
  }

  static forRootAsync({ imports, ...factory }: MapwrightAsyncOptions): DynamicModule {
    const application = { provide: Application, inject: [OPTIONS], useFactory: createApplication };
    return { module: MapwrightModule, imports, providers: [{ provide: OPTIONS, ...factory }, application] };
  }

  private readonly classes: readonly Class[];
  private readonly routes: Routes;
  private readonly platform: Platform;
  private readonly pipes: Pipes;
  private readonly interceptor: MapwrightInterceptor;
  private readonly releases: (() => void)[];

  /** @internal */
  constructor(
    private readonly application: Application,
    private readonly modules: ModulesContainer,
    private readonly config: ApplicationConfig,
    private readonly host: HttpAdapterHost,
  ) {
    this.classes = classesOf(modules);
    this.routes = new Routes(this.classes, application);
    this.platform = new Platform(host, this.routes, config);
    this.pipes = new Pipes(config, modules);
    this.interceptor = new MapwrightInterceptor(application, this.routes, this.platform, this.pipes);
    markOperations(this.routes);

    // Not as APP_GUARD and APP_INTERCEPTOR, which would come after the root module's own.
    config.addGlobalGuard(this.interceptor);
    config.addGlobalInterceptor(this.interceptor);
    config.addGlobalPipe(new MapwrightPipe());
    config.addGlobalFilter(new ProblemFilter(application, this.platform, this.interceptor.exchanges));
    onSocketServer(config, (server) => watchEmits(server, application));
    adaptValidationPipe();
    adaptSerializers([]);

    for (const { method } of this.routes.messages) addInnermost(method);
    const listening = this.classes.filter((type) => handlersOf(type).some(transportOf));
    this.releases = [
      ...this.routes.all.map(prepareArguments),
      ...listening.map((type) => addOutermost(type, this.interceptor)),
    ];
  }

  /** Nest calls this just before it adds the routes. */
  configure(): void {
    addInnermostWhereNeeded(this.routes.all, this.config);
    this.platform.claimBodies();
    watchJson(this.host.httpAdapter, this.application, this.interceptor.exchanges);
  }

  /** By now the application has all its pipes and interceptors. */
  async onModuleInit(): Promise<void> {
    const interceptors = interceptorsOf(this.classes, this.modules, this.config);
    adaptSerializers(interceptors);
    adaptCaches(interceptors);
    audit([...this.routes.all, ...this.routes.messages], this.application, this.pipes);
    for (const transport of new Set(this.classes.flatMap(handlersOf).map(transportOf))) {
      if (transport) this.releases.push(await watchExceptions(transport, this.application));
    }
  }

  /** The last of Nest's hooks, after the servers have closed. */
  onApplicationShutdown(): void {
    for (const release of this.releases.splice(0)) release();
  }
}

// As calls, since the package is built without legacy decorators.
for (const [index, token] of [Application, ModulesContainer, ApplicationConfig, HttpAdapterHost].entries()) {
  Inject(token)(MapwrightModule, undefined, index);
}
Module({})(MapwrightModule);
