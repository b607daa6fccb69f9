import { JsonIdentityInfo, JsonIdentityReference, JsonIgnore, JsonProperty, mixIn, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import initSqlJs from 'sql.js';
import { DataSource, EntitySchema } from 'typeorm';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

@JsonIdentityInfo({ generator: 'property' })
class Team {
  @JsonProperty(t.int, { access: 'read-only' }) id!: number;
  @JsonProperty(String) name!: string;
  @JsonIgnore() budget = 0;
  declare players: Promise<Player[]>;
}

class Player {
  @JsonProperty(t.int, { access: 'read-only' }) id!: number;
  @JsonProperty(t.nullable(String)) nickname!: string | null;
  @JsonProperty(Buffer) photo!: Buffer;
  @JsonProperty(Team) @JsonIdentityReference() team!: Team;
}

const id = { type: Number, primary: true, generated: true } as const;
const entities = [
  new EntitySchema({
    name: 'Team',
    target: Team,
    columns: { id, name: { type: String }, budget: { type: Number } },
    relations: { players: { type: 'one-to-many', target: 'Player', inverseSide: 'team', lazy: true } },
  }),
  new EntitySchema({
    name: 'Player',
    target: Player,
    columns: { id, nickname: { type: String, nullable: true }, photo: { type: 'blob' } },
    relations: { team: { type: 'many-to-one', target: 'Team', inverseSide: 'players', eager: true } },
  }),
];

const mapper = new ObjectMapper();
const source = new DataSource({ type: 'sqljs', driver: initSqlJs, entities, synchronize: true });
const { manager } = source;

beforeAll(async () => {
  await source.initialize();
  await manager.save(mapper.readValue('{"name":"Reds","budget":5}', Team));
});
afterAll(() => source.destroy());

describe('entities of TypeORM', () => {
  it('go from a request into the database and back, with a relation as its id', async () => {
    const resolveId = (id, type) => manager.create(type, { id });
    const player = mapper.readValue('{"id":99,"nickname":"Ace","photo":"AQI=","team":1}', Player, { resolveId });
    const { id } = await manager.save(player);
    const loaded = await manager.findOneByOrFail(Player, { id });
    expect(loaded.team.name).toBe('Reds');
    expect(mapper.writeValueAsString(loaded)).toBe('{"id":1,"nickname":"Ace","photo":"AQI=","team":1}');

    await manager.save(mapper.mergePatch(loaded, '{"id":7,"nickname":null}'));
    expect(await manager.findOneByOrFail(Player, { id })).toMatchObject({ id: 1, nickname: null });
  });

  it('do not have a lazy relation written as {}', async () => {
    const team = await manager.findOneByOrFail(Team, { id: 1 });
    expect(mapper.writeValueAsString(team)).toBe('{"id":1,"name":"Reds"}');
    const mixIns = [mixIn(Team, { properties: { players: JsonProperty(t.array(Player)) } })];
    expect(() => mapper.writeValueAsString(team, { mixIns })).toThrow(/At \/players.*await it first/);
    const { players } = team;
    expect(() => mapper.writeValueAsString({ players })).toThrow(/await it first/);
    expect(mapper.writeValueAsString({ players: await players })).toMatch(/^{"players":\[{"id":1,/);
  });
});
