import 'reflect-metadata';
import { JsonProperty, t } from '@mapwright/annotations';
import { CsvMapper } from '@mapwright/csv';
import { Mapped, MapwrightModule } from '@mapwright/nestjs';
import { YamlMapper } from '@mapwright/yaml';
import { CacheInterceptor, CacheModule } from '@nestjs/cache-manager';
import { Body, Controller, Get, Header, Post, UseGuards, UseInterceptors } from '@nestjs/common';
import { Exclude } from 'class-transformer';
import { describe, expect, it } from 'vitest';
import { serve } from './service.js';

class Member {
  @JsonProperty(String) name = 'ada';
  @JsonProperty(String) role = 'guest';
}

class Entity {
  name = 'ada';
  @Exclude() password = 'hunter2';
}

const Members = t.array(Member);

const noAdmins = {
  canActivate: (context) =>
    context
      .switchToHttp()
      .getRequest()
      .body.every(({ role }) => role !== 'admin'),
};

@Controller()
class Routes {
  @Post('guarded') @UseGuards(noAdmins) @Mapped({ body: Members, response: Members }) add(@Body() body: Member[]) {
    return body;
  }
  @Get('cached') @UseInterceptors(CacheInterceptor) @Mapped({ response: Members }) cached() {
    return [new Member()];
  }
  @Get('export') @Header('Content-Type', 'text/csv') @Mapped({ response: Members }) file() {
    return [new Member()];
  }
  @Get('entities') @Mapped({}) entities() {
    return [new Entity()];
  }
}

describe.each([
  ['Express', 'all'],
  ['Fastify', 'all'],
  ['Express', 'mapped'],
  ['Fastify', 'mapped'],
])('on %s with the scope %s', (platform, scope) => {
  const { post, send, text } = serve(platform, () => ({
    imports: [MapwrightModule.forRoot({ scope, yaml: new YamlMapper(), csv: new CsvMapper() }), CacheModule.register()],
    controllers: [Routes],
  }));

  it.each([
    ['text/csv', 'Name,ROLE\neve,'],
    ['application/yaml', '- name: eve\n  role: '],
  ])('a guard sees %s under the names that are bound', async (type, start) => {
    expect((await post('/guarded', `${start}admin`, { type })).status).toBe(403);
    expect((await post('/guarded', `${start}user`, { type })).json()).toEqual([{ name: 'eve', role: 'user' }]);
  });

  it('a cache gives each client its own format', async () => {
    const texts = {
      'application/json': '[{"name":"ada","role":"guest"}]',
      'text/csv': 'name,role\r\nada,guest\r\n',
      'application/yaml': '- name: ada\n  role: guest\n',
    };
    for (const [accept, expected] of [...Object.entries(texts), ...Object.entries(texts)]) {
      expect(await text('/cached', { accept })).toBe(expected);
    }
  });

  it('@Header chooses CSV', async () => {
    const { headers, text } = await send('GET /export');
    expect([headers['content-type'], text]).toEqual(['text/csv; charset=utf-8', 'name,role\r\nada,guest\r\n']);
  });

  it("class-transformer's decorators hide a member", async () => {
    expect(await text('/entities', { accept: 'text/csv' })).toBe('name\r\nada\r\n');
    expect(await text('/entities', { accept: 'application/yaml' })).toBe('- name: ada\n');
  });
});
