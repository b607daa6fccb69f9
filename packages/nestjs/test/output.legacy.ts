import 'reflect-metadata';
import { JsonProperty, t } from '@mapwright/annotations';
import { ProblemError } from '@mapwright/http';
import { Mapped, MapwrightModule } from '@mapwright/nestjs';
import { CACHE_MANAGER, CacheInterceptor, CacheModule } from '@nestjs/cache-manager';
import {
  ClassSerializerInterceptor,
  ConflictException,
  Controller,
  Get,
  Header,
  Injectable,
  Res,
  SerializeOptions,
  Sse,
  UseInterceptors,
} from '@nestjs/common';
import { APP_INTERCEPTOR } from '@nestjs/core';
import { OmitType } from '@nestjs/mapped-types';
import { Exclude } from 'class-transformer';
import { Keyv } from 'keyv';
import { map, of } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { ACCOUNT, Account, byRole, CONCEALED, Legacy, Listed, Masked, Salary, Team } from './models.legacy.js';
import { serve } from './service.js';

const mapping = (change) => ({ intercept: (_context, next) => next.handle().pipe(map(change)) });
const envelope = mapping((data) => ({ statusCode: 200, data }));
const wrapped = (json) => `{"statusCode":200,"data":${json}}`;
const row = () => ({ ...new Account() });

class Both {
  @JsonProperty(t.int) id = 4;
  @JsonProperty(String) @Exclude() note = 'secret';
}

class Spread {
  id = 5;
  @Exclude() password = 'secret';

  toJSON() {
    return { ...this };
  }
}

class Nameless extends OmitType(Account, ['name']) {}

/** Picks its groups for each request, as applications with roles do. */
@Injectable()
class RoleSerializer extends ClassSerializerInterceptor {
  intercept(context, next) {
    const groups = [context.switchToHttp().getRequest().headers['x-role']];
    return next.handle().pipe(map((value) => this.serialize(value, { groups })));
  }
}

/** Each way in which a handler's value can reach the wire. */
class Ways {
  @Get('result') result() {
    return new Account();
  }
  @Get('promise') async promise() {
    return [new Account()];
  }
  @Get('observable') observable() {
    return of({ account: new Account() });
  }
  @Get('res') res(@Res() response) {
    response.send({ account: new Account() });
  }
  @Get('passthrough') passthrough(@Res({ passthrough: true }) _response) {
    return new Account();
  }
  @Get('exception') exception() {
    throw new ConflictException({ account: new Account() });
  }
  @Sse('events') events() {
    return of({ data: new Account() }, { data: { account: new Account() } });
  }
  @Get('own-serializer') @UseInterceptors(ClassSerializerInterceptor) own() {
    return { account: new Account() };
  }
  @Get('subclass') @UseInterceptors(RoleSerializer) subclass() {
    return new Account();
  }
  @Get('cached') @UseInterceptors(CacheInterceptor) cached() {
    return new Account();
  }
  @Get('cache-outside') @UseInterceptors(CacheInterceptor, ClassSerializerInterceptor) outside() {
    return [new Account()];
  }
  @Get('cache-inside') @UseInterceptors(ClassSerializerInterceptor, CacheInterceptor) inside() {
    return [new Account()];
  }
  @Get('envelope') @UseInterceptors(envelope) envelope() {
    return new Account();
  }
}
const WAYS = [
  'result',
  'promise',
  'observable',
  'res',
  'passthrough',
  'exception',
  'events',
  'own-serializer',
  'subclass',
  'cached',
  'cache-outside',
  'cache-inside',
  'envelope',
];

@Controller('old')
class Old extends Ways {
  @Get('omitted') omitted() {
    return Object.assign(new Nameless(), { password: 'secret', hash: 'secret' });
  }
  @Get('stream') async *stream() {
    yield new Account();
  }
}

@Controller('new')
@Mapped({})
class New extends Ways {
  @Get('omitted') omitted() {
    return Object.assign(new Nameless(), { password: 'secret', hash: 'secret' });
  }
  @Get('declared') @Mapped({ response: Account }) declared() {
    return new Account();
  }
  @Get('rows') @Mapped({ response: t.array(Account) }) rows() {
    return [row()];
  }
  @Get('stream') async *stream() {
    yield new Account();
  }
  @Get('res-row') @Mapped({ response: Account }) resRow(@Res() response) {
    response.send(row());
  }
  @Get('res-other') @Mapped({ response: Account }) resOther(@Res() response) {
    response.send({ ok: true });
  }
  @Get('wrapped-map') @UseInterceptors(envelope) @Mapped({ response: t.record(Account) }) wrappedMap() {
    return { a: row() };
  }
  @Get('problem') @Mapped({ write: byRole }) problem() {
    throw new ProblemError(409, { salary: new Salary(), legacy: new Legacy() });
  }
  @Sse('salaries') @Mapped({ response: Salary, write: byRole }) salaries() {
    return of({ id: '7', data: { ...new Salary() } }, { data: 'ping' });
  }

  @Get('legacy') legacy() {
    return [new Legacy(), new Listed(), new Team(), new Both(), new Spread()];
  }
  @Get('groups') @SerializeOptions({ groups: ['admin'] }) groups() {
    return new Team();
  }
  @Get('roles') @UseInterceptors(RoleSerializer, CacheInterceptor) roles() {
    return new Team();
  }
  @Get('typed') @SerializeOptions({ type: Legacy, excludePrefixes: ['_'] }) typed() {
    return [{ id: 9, password: 'secret', _row: 'secret' }];
  }
  @Get('masked') @UseInterceptors(ClassSerializerInterceptor) masked() {
    return [new Masked(), Object.assign(new Team(), { lead: new Masked(), others: new Map() })];
  }

  @Get('wrapped') @UseInterceptors(envelope) @Mapped({ response: Account }) wrapped() {
    return row();
  }
  @Get('wrapped-list')
  @UseInterceptors(envelope, ClassSerializerInterceptor)
  @Mapped({ response: t.array(Account), write: { except: ['id'] } })
  wrappedList() {
    return [row()];
  }
  @Get('wrapped-number') @UseInterceptors(envelope) @Mapped({ response: t.int }) wrappedNumber() {
    return 200;
  }
  @Get('whole') @UseInterceptors(envelope) @Mapped({ response: t.object({ data: Account }) }) whole() {
    return row();
  }
  @Get('replaced')
  @UseInterceptors(mapping((data) => ({ data: { ...data } })))
  @Mapped({ response: t.object({ id: t.optional(t.int) }) })
  replaced() {
    return row();
  }

  @Get('salary') @UseInterceptors(CacheInterceptor) @Mapped({ response: Salary, write: byRole }) salary() {
    return new Salary();
  }
  @Get('salary-inside')
  @UseInterceptors(envelope, CacheInterceptor)
  @Mapped({ response: Salary, write: byRole })
  salaryInside() {
    return new Salary();
  }
  @Get('salary-outside')
  @UseInterceptors(CacheInterceptor, envelope)
  @Mapped({ response: Salary, write: byRole })
  salaryOutside() {
    return new Salary();
  }

  @Get('manifest') @Header('Content-Type', 'application/manifest+json') @Mapped({ response: Account }) manifest() {
    return new Account();
  }
  @Get('hal') hal(@Res({ passthrough: true }) response) {
    response.header('content-type', 'application/hal+json');
    return new Account();
  }
}

export function describeOutput(platform) {
  describe.each([
    ['alone', []],
    ['under a global serializer', [{ provide: APP_INTERCEPTOR, useClass: ClassSerializerInterceptor }]],
  ])('output, %s', (_name, providers) => {
    const stored = new Map();
    const service = serve(platform, () => ({
      imports: [
        MapwrightModule.forRoot({ scope: 'mapped' }),
        CacheModule.register({ stores: [new Keyv({ store: stored })] }),
      ],
      controllers: [Old, New],
      providers,
    }));
    const { send, text } = service;

    it.each(WAYS)('by way of %s has nothing hidden in it, the second time too', async (way) => {
      for (const [prefix, expected] of [
        ['new', ACCOUNT],
        ['old', CONCEALED],
      ]) {
        const [first, second] = [await text(`/${prefix}/${way}`), await text(`/${prefix}/${way}`)];
        expect(first).toContain(expected);
        expect(first).not.toContain('secret');
        expect(second).toBe(first);
      }
      expect(JSON.stringify([...stored])).not.toContain('secret');
    });

    it('follows a declared type, in a stream and through @Res() too', async () => {
      for (const path of ['declared', 'res-row']) expect(await text(`/new/${path}`)).toBe(ACCOUNT);
      for (const path of ['rows', 'stream'])
        expect((await text(`/new/${path}`)).replace(/\s/g, '')).toBe(`[${ACCOUNT}]`);
      expect(await text('/new/res-other')).toBe('{"ok":true}');
      expect(await text('/old/stream')).not.toContain('secret');
    });

    it('hides what a mapped type takes over from its source', async () => {
      for (const prefix of ['old', 'new']) expect(await text(`/${prefix}/omitted`)).toBe('{"id":1}');
    });

    it("writes a problem's members and events in the request's view", async () => {
      expect(await text('/new/problem')).toContain('"salary":{"id":9007199254740993},"legacy":{"id":2}');
      const events = await text('/new/salaries', { accept: 'text/event-stream', 'x-role': 'admin' });
      expect(events).toMatch(/id: 7\ndata: {"id":9007199254740993,"pay":5}\n[\s\S]*data: ping/);
    });

    it('keeps hidden what class-transformer hides, at any depth', async () => {
      expect(await text('/new/legacy')).toBe(
        '[{"id":2},{"id":3},{"lead":{"id":2},"others":{"a":[{"id":3}]}},{"id":4},{"id":5}]',
      );
    });

    it('follows @SerializeOptions', async () => {
      expect(JSON.parse(await text('/new/groups')).lead).toEqual({ id: 2, email: 'ada@example.org' });
      expect(await text('/new/typed')).toBe('[{"id":9}]');
    });

    it.skipIf(providers.length > 0)("follows the groups that a serializer's subclass picks, past a cache", async () => {
      expect(await text('/new/roles', { 'x-role': 'admin' })).toContain('ada@example.org');
      expect(await text('/new/roles', { 'x-role': 'guest' })).not.toContain('ada@example.org');
    });

    it("has the serializer's transforms for classes that have not moved", async () => {
      expect(await text('/new/masked')).toBe('[{"card_number":"42"},{"lead":{"card_number":"42"},"others":{}}]');
    });

    it('has the declared type inside an envelope', async () => {
      expect(await text('/new/wrapped')).toBe(wrapped(ACCOUNT));
      expect(await text('/new/wrapped-list')).toBe(wrapped('[{"display_name":"Ada"}]'));
      expect(await text('/new/wrapped-number')).toBe(wrapped(200));
      expect(await text('/new/wrapped-map')).toBe(wrapped(`{"a":${ACCOUNT}}`));
      expect(await text('/new/whole')).toBe(`{"data":${ACCOUNT}}`);
    });

    it('fails rather than be empty where the result is lost in an envelope', async () => {
      expect((await send('GET /new/replaced')).status).toBe(500);
      expect(service.faults.at(-1).message).toMatch(/keep the result whole/);
    });

    it.each([
      ['salary', String],
      ['salary-inside', wrapped],
      ['salary-outside', wrapped],
    ])("of %s comes from a cache only in the request's own view", async (path, around) => {
      const get = async (role) => {
        const { text, headers } = await send(`GET /new/${path}`, { 'x-role': role });
        return [headers['x-cache'], text];
      };
      const [admin, guest] = [around('{"id":9007199254740993,"pay":5}'), around('{"id":9007199254740993}')];
      expect([await get('admin'), await get('admin')]).toEqual([
        ['MISS', admin],
        ['HIT', admin],
      ]);
      expect([await get('guest'), await get('guest')]).toEqual([
        ['MISS', guest],
        ['HIT', guest],
      ]);
      await service.app.get(CACHE_MANAGER).del(`/new/${path}`);
      expect(await get('guest')).toEqual(['MISS', guest]);
    });

    it("keeps the handler's Content-Type", async () => {
      const type = 'application/manifest+json';
      expect(await send('GET /new/manifest', { accept: type })).toMatchObject({ type, text: ACCOUNT });
      expect(await send('GET /new/hal')).toMatchObject({ type: 'application/hal+json', text: ACCOUNT });
    });
  });
}
