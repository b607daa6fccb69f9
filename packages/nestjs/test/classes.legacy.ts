import 'reflect-metadata';
import { JsonDeserialize, JsonIgnore, JsonProperty as P, t } from '@mapwright/annotations';
import { Mapped, MapwrightModule } from '@mapwright/nestjs';
import { Body, Controller, Get, Patch, Post } from '@nestjs/common';
import { ApiProperty, OmitType, PartialType } from '@nestjs/swagger';
import { Expose, Transform, Type } from 'class-transformer';
import { IsOptional, MinLength, ValidateNested, validate, validateSync } from 'class-validator';
import { describe, expect, it } from 'vitest';
import { call, portOf } from '../../../testing/http-contract/index.js';
import { PLATFORMS, start } from './start.js';

const validator = { validate, validateSync };

class User {
  @P(t.int, { access: 'read-only' }) id!: number;
  @P('screen_name') @MinLength(2) name!: string;
  @P({ access: 'write-only' }) password!: string;
  @P() email!: string;
  @JsonIgnore() hash = 'h';
}
class Shown extends OmitType(User, ['email']) {}
class Change extends PartialType(User) {
  @P() reason!: string;
}
const ada = { id: 1, name: 'ada', password: 'pw', email: 'a@b.c' };

@Controller()
class Users {
  @Get('instance') instance() {
    return Object.assign(new Shown(), ada);
  }
  @Get('declared') @Mapped({ response: Shown }) declared() {
    return Object.assign(new User(), ada);
  }
  @Patch() change(@Body() change: Change) {
    return Object.keys(change).sort();
  }
  @Post() add(@Body() user: Shown) {
    return user.name;
  }
}

/** What starting says of a route: its errors, or else its warnings. */
async function audit(route, options = {}) {
  @Controller()
  class Things {
    @Post() @Mapped(route) add() {}
  }
  const warnings = [];
  const logger = { log() {}, error() {}, warn: (text) => warnings.push(text) };
  try {
    await (
      await start('Express', { imports: [MapwrightModule.forRoot(options)], controllers: [Things] }, { logger })
    ).close();
    return { errors: '', warnings: warnings.join('\n') };
  } catch (error) {
    return { errors: error.message };
  }
}
const SILENT = { errors: '', warnings: '' };

function describeAudit() {
  it('refuses the members of a plain subclass, at any depth', async () => {
    class Admin extends User {
      @IsOptional() @MinLength(1) role?: string;
      @ApiProperty() level!: number;
    }
    const type = t.object({ admins: t.record(t.array(Admin)) });
    expect((await audit({ body: type }, { validator })).errors).toMatch(
      /Admin: role, level would be dropped from requests; give each @JsonProperty.*Things\.add/,
    );
    expect((await audit({ response: type })).errors).toMatch(/Admin: level would be dropped from responses/);
  });

  it('refuses the members that a mapped type of a plain class would lose', async () => {
    class Create {
      @MinLength(1) title!: string;
    }
    class Update extends PartialType(Create) {
      @P() reason!: string;
    }
    expect((await audit({ body: Update }, { validator })).errors).toMatch(/Update: title would be dropped/);
  });

  it('only warns where a class has chosen its members, and says nothing once they are ignored', async () => {
    class Entity {
      @P() title!: string;
      @ApiProperty() createdBy!: string;
      @ApiProperty() @JsonIgnore() changedBy!: string;
      @ApiProperty({ readOnly: true }) id!: number;
    }
    expect((await audit({ body: Entity })).warnings).toMatch(/Entity: createdBy would be dropped/);
    expect(await audit({ body: Change, response: Shown }, { validator })).toEqual(SILENT);
  });

  it('warns of constraints that are never checked', async () => {
    class Team {
      @P() lead!: User;
    }
    class Checked {
      @P() @ValidateNested() @Type(() => User) lead!: User;
    }
    expect((await audit({ body: User })).warnings).toMatch(
      /User: the constraints on name are never checked.*validator/,
    );
    expect((await audit({ body: Team }, { validator })).warnings).toMatch(/give Team\.lead @ValidateNested\(\)/);
    expect(await audit({ body: Checked }, { validator })).toEqual(SILENT);
  });

  it("refuses class-transformer's decorators whose work would go undone", async () => {
    class Left {
      @P() @Transform(({ value }) => value.slice(-4), { toPlainOnly: true }) card!: string;
      @P(t.optional(String)) @Expose({ name: 'nick_name' }) nick?: string;
      @P(t.any) @Type(() => User) user: unknown;
    }
    expect((await audit({ response: Left })).errors).toMatch(
      /Left\.card: .*@Transform; replace it with @JsonSerialize/,
    );
    expect((await audit({ body: Left }, { validator })).errors).toMatch(
      /Left\.nick: .*nick_name.*Left\.user: .*@Type/s,
    );
  });

  it('starts where the mapper does that work', async () => {
    class Both {
      @P() @Transform(({ value }) => value.trim()) @JsonDeserialize({ using: (text) => `${text}`.trim() }) a!: string;
      @P('b_b') @Expose({ name: 'b_b' }) b!: string;
      @P() @Type(() => Date) c!: Date;
      @P(t.int) @Transform(({ value }) => Number(value)) d!: number;
    }
    expect((await audit({ body: Both })).warnings.match(/Both\.\w/g)).toEqual(['Both.d']);
  });
}

export function describeClasses(version) {
  it.each(PLATFORMS)(`binds and writes mapped types in Nest ${version} on %s`, async (platform) => {
    const app = await start(platform, { imports: [MapwrightModule.forRoot({ validator })], controllers: [Users] });
    const send = (line, body?) => call(portOf(app.getHttpServer()), line, { body });
    try {
      for (const path of ['instance', 'declared']) {
        expect((await send(`GET /${path}`)).json()).toEqual({ id: 1, screen_name: 'ada' });
      }
      const changed = await send('PATCH /', '{"id":7,"screen_name":"bob","reason":"r"}');
      expect(changed.json()).toEqual(['hash', 'name', 'reason']);
      const short = await send('POST /', '{"screen_name":"b","password":"p"}');
      expect(short.json()).toMatchObject({ status: 400, issues: [{ pointer: '/screen_name', code: 'minLength' }] });
    } finally {
      await app.close();
    }
  });

  describe(`the audit in Nest ${version}`, describeAudit);
}
