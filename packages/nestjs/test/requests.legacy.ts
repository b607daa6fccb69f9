import 'reflect-metadata';
import { JsonIgnore, JsonProperty, JsonSerialize, mixIn, t } from '@mapwright/annotations';
import { createModule, ObjectMapper } from '@mapwright/core';
import { ProblemError } from '@mapwright/http';
import { Mapped, MapwrightModule } from '@mapwright/nestjs';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import * as common from '@nestjs/common';
import { Body, Controller, Get, Header, Inject, Param, Post, Scope } from '@nestjs/common';
import { REQUEST } from '@nestjs/core';
import { IsOptional, MinLength } from 'class-validator';
import { describe, expect, it } from 'vitest';
import { ACCOUNT, Account, byRole, Legacy, Salary } from './models.legacy.js';
import { serve } from './service.js';
import { start } from './start.js';

const JSON_API = 'application/vnd.api+json';

class Detected {
  id = 1;
  @JsonIgnore() hash = 'secret';
}
class Foreign {
  id = 2;
  key = 'secret';
}
class Card {
  @JsonProperty(String) @JsonSerialize({ using: (number) => number.slice(-2) }) number = 'secret42';
}
const hiding = () => [new Detected(), new Foreign(), new Card()];
const SHOWN = [{ id: 1 }, { id: 2 }, { number: '42' }];

const problem = () => new ProblemError(409, { all: hiding(), legacy: new Legacy(), salary: new Salary() });

@Controller('old')
class Old {
  @Get('hiding') hiding() {
    return hiding();
  }
  @Get('problem') problem() {
    throw problem();
  }
}

@Controller('new')
@Mapped({ write: byRole })
class New {
  @Get('problem') problem() {
    throw problem();
  }
  @Get('produced') @Mapped({ response: Account, produces: [JSON_API] }) produced() {
    return new Account();
  }
  @Get('labelled') @Header('Content-Type', JSON_API) labelled() {
    return new Account();
  }
}

@Controller({ path: 'scoped', scope: Scope.REQUEST })
@Mapped({})
class Scoped {
  constructor(@Inject(REQUEST) private readonly request) {}

  @Post(':id') add(@Param('id') id: bigint, @Body() account: Account) {
    return { id, account, same: this.request.body === account };
  }
}

export function describeRequests(platform, version) {
  const mapper = new ObjectMapper({ mixIns: [mixIn(Foreign, { properties: { key: JsonIgnore() } })] });
  const options = { mapper, scope: 'mapped', parameters: new UrlEncodedMapper() };
  const metadata = (controllers, more?) => ({
    imports: [MapwrightModule.forRoot({ ...options, ...more })],
    controllers,
  });

  describe('a half-migrated service', () => {
    const { send, post } = serve(platform, () => metadata([Old, New, Scoped]));

    it("hides in Nest's own handlers what a lone decorator, a mix-in or a member's writer hides", async () => {
      expect((await send('GET /old/hiding')).json()).toEqual(SHOWN);
    });

    it("writes a problem's members by the mapper, in the route's view", async () => {
      expect((await send('GET /old/problem')).json()).toMatchObject({ status: 409, all: SHOWN });
      expect((await send('GET /old/problem')).text).not.toContain('secret');
      expect((await send('GET /new/problem')).text).not.toMatch(/secret|"pay"/);
      expect((await send('GET /new/problem', { 'x-role': 'admin' })).json().salary.pay).toBe(5);
    });

    it.each(['produced', 'labelled'])('adds no charset to a +json type that is %s', async (path) => {
      const { headers, text } = await send(`GET /new/${path}`);
      expect([headers['content-type'], text]).toEqual([JSON_API, ACCOUNT]);
    });

    it('binds and writes for a request-scoped controller', async () => {
      const { text } = await post('/scoped/9007199254740993', { password: 'secret' });
      expect(text).toBe(`{"id":9007199254740993,"account":${ACCOUNT},"same":true}`);
    });
  });

  describe("a module's changes to properties", () => {
    const dropping = createModule({ modifyProperties: (all) => all.filter(({ member }) => member !== 'id') });
    const { text } = serve(platform, () => metadata([Old], { mapper: mapper.with({ modules: [dropping] }) }));

    it("hold in Nest's own handlers", async () => {
      expect(await text('/old/hiding')).toBe('[{},{},{"number":"42"}]');
    });
  });

  it('does not start with a nested class whose members reading cannot find', async () => {
    class Address {}
    for (const decorator of [IsOptional(), MinLength(2)]) decorator(Address.prototype, 'city');
    @Controller()
    class Letters {
      @Post() @Mapped({ body: t.object({ to: Address }) }) add() {}
    }
    await expect(start(platform, metadata([Letters]))).rejects.toThrow(/Address: city would be dropped from requests/);
  });

  if (version < 12) return;
  describe('@Cookies()', () => {
    const { Cookies } = common;
    @Controller()
    class Visits {
      @Get() @Mapped({ cookies: t.object({ seen: t.bigint }) }) visit(
        @Cookies() all,
        @Cookies('seen') seen,
        @Cookies('theme') theme,
      ) {
        return { all, seen, theme };
      }
    }
    const { send, text } = serve(platform, () => metadata([Visits]));

    it('gets the bound cookies, and any other as text', async () => {
      expect(await text('/', { cookie: 'seen=9007199254740993; theme=dark%20blue' })).toBe(
        '{"all":{"seen":9007199254740993},"seen":9007199254740993,"theme":"dark blue"}',
      );
      expect((await send('GET /', { cookie: 'seen=x' })).json().issues[0].in).toBe('cookie');
    });
  });
}
