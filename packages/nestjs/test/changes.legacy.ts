import 'reflect-metadata';
import { JsonAlias, JsonProperty, t } from '@mapwright/annotations';
import { MapwrightModule } from '@mapwright/nestjs';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import { Body, Controller, Get, Post, Query, Req, UseGuards, UseInterceptors, ValidationPipe } from '@nestjs/common';
import { describe, expect, it } from 'vitest';
import { serve } from './service.js';

class Order {
  @JsonProperty('tenant_id', { type: String }) @JsonAlias('org') tenant = 'none';
  @JsonProperty(t.array(String)) tags: string[] = [];
  @JsonProperty(t.int) size = 1;
  @JsonProperty(String, { access: 'read-only' }) ownerName = 'nobody';
  discount = 'none';
}

const requestOf = (context) => context.switchToHttp().getRequest();
const guard = (look) => UseGuards({ canActivate: (context) => look(requestOf(context)) !== false });
const interceptor = (change) =>
  UseInterceptors({
    intercept(context, next) {
      change(requestOf(context));
      return next.handle();
    },
  });
const remake = (object, change) => Object.fromEntries(Object.entries(object).map(change));
const trimmed = (object) => remake(object, ([key, value]) => [key, value.trim()]);
const camelCased = (object) =>
  remake(object, ([key, value]) => [key.replace(/_(.)/g, (_, c) => c.toUpperCase()), value]);
const OURS = { tenant: 'ours', ownerName: 'ours' };

@Controller()
class Orders {
  @Post('set') @guard(({ body }) => Object.assign(body, OURS)) set(@Body() order: Order) {
    return { ...order };
  }
  @Post('trim') @guard((request) => (request.body = trimmed(request.body))) trim(@Body() order: Order) {
    return { ...order };
  }
  @Post('camel') @guard((request) => (request.body = camelCased(request.body))) camel(@Body() order: Order) {
    return { ...order };
  }
  @Post('look') @guard(({ body }) => body.ownerName === 'ada') look(@Body() order: Order) {
    return { ...order };
  }
  @Post('copy') @interceptor((request) => (request.body = { ...request.body, ...OURS })) copy(@Body() order: Order) {
    return { ...order, real: order instanceof Order };
  }

  @Get('refuse') @guard(({ query }) => !query.tenant_id && !query.tags) refuse(@Query() order: Order) {
    return { ...order };
  }
  @Get('set') @guard(({ query }) => Object.assign(query, OURS)) setQuery(@Query() order: Order, @Req() { query }) {
    return { ...order, query: { ...query } };
  }
  @Get('middleware') middleware(@Query() order: Order, @Query('size') size: number) {
    return { ...order, lone: size };
  }
  @Get('late') @interceptor(({ query }) => Object.assign(query, trimmed(query), { tenant: 'ours' })) late(
    @Query() order: Order,
  ) {
    return { ...order };
  }
}

export function describeChanges(platform) {
  function prepare(app) {
    app.useGlobalPipes(new ValidationPipe({ whitelist: true, transform: true }));
    const setTenant = (request, _response, next) => {
      // Not configurable, as the usual way round Express 5's getter leaves it.
      const value = { ...request.query, tenant_id: 'ours' };
      if (request.url.startsWith('/middleware')) Object.defineProperty(request, 'query', { value, writable: true });
      next();
    };
    if (platform === 'Express') app.use(setTenant);
    else app.getHttpAdapter().getInstance().addHook('onRequest', setTenant);
  }

  describe('changes to a request', () => {
    const metadata = () => ({
      imports: [MapwrightModule.forRoot({ parameters: new UrlEncodedMapper() })],
      controllers: [Orders],
    });
    const { send, post } = serve(platform, metadata, { prepare });
    const get = (path) => send(`GET ${path}`);

    it("hold where the client has sent the guard's very values", async () => {
      expect((await post('/set', OURS)).json()).toMatchObject(OURS);
      expect((await get('/set?tenant=ours&ownerName=ours')).json()).toMatchObject(OURS);
      expect((await post('/set', { tenant: 'ours', tenant_id: 'theirs' })).status).toBe(400);
      expect((await get('/set?tenant=ours&org=theirs')).status).toBe(400);
    });

    it('open no closed member to the client by trimming or renaming', async () => {
      const closed = { ownerName: 'nobody', discount: 'none' };
      expect((await post('/trim', { tenant_id: ' a', ownerName: ' eve' })).json()).toMatchObject({
        ...closed,
        tenant: 'a',
      });
      expect((await post('/trim', { discount: ' all' })).json().issues).toMatchObject([{ pointer: '/discount' }]);
      expect((await post('/camel', { owner_name: 'eve' })).json()).toMatchObject(closed);
      expect((await get('/late?ownerName=+eve')).json().ownerName).toBe('nobody');
    });

    it('leave what came for a closed member for a guard to read', async () => {
      expect((await post('/look', { ownerName: 'ada' })).json().ownerName).toBe('nobody');
    });

    it('are made by guards that see the query as it will be bound', async () => {
      for (const query of ['tenant_id=a', 'org=a', 'tags[]=a', 'tags[0]=a', `${'&'.repeat(1001)}tenant_id=a`]) {
        expect([400, 403]).toContain((await get(`/refuse?${query}`)).status);
      }
      expect((await get('/refuse?size=2&other=a')).json().size).toBe(2);
      expect((await get('/set?org=theirs&other=a')).json()).toMatchObject({
        ...OURS,
        query: { org: 'theirs', other: 'a' },
      });
    });

    it("hold when they are middleware's, in the query", async () => {
      for (const query of ['tenant_id=theirs', 'org=theirs']) {
        expect((await get(`/middleware?${query}&size=2`)).json()).toMatchObject({ tenant: 'ours', size: 2, lone: 2 });
      }
    });

    it("hold when they are an interceptor's", async () => {
      expect((await post('/copy', { size: 2 })).json()).toMatchObject({ ...OURS, size: 2, real: true });
      expect((await get('/late?tenant_id=theirs&tags=+a')).json()).toMatchObject({ tenant: 'ours', tags: ['a'] });
    });
  });
}
