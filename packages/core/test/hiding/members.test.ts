import {
  JsonAlias,
  JsonAutoDetect,
  JsonCreator,
  JsonGetter,
  JsonIgnore,
  JsonIgnoreType,
  JsonProperty,
  JsonSetter,
  t,
} from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';

const mapper = new ObjectMapper({ unknownProperties: 'fail' });

describe('@JsonIgnore', () => {
  class User {
    @JsonProperty(String) name = 'a';
    @JsonProperty('hash', { type: String, required: true }) @JsonAlias('pw') @JsonIgnore() passwordHash = 'secret';
  }

  it('keeps a member from being written', () => {
    expect(mapper.writeValueAsString(new User())).toBe('{"name":"a"}');
  });

  it.each(['passwordHash', 'hash', 'pw', 'HASH'])('keeps it from being read as %s, and from being required', (name) => {
    expect(mapper.fromPlain({ [name]: 'x' }, User, { caseInsensitive: true })).toStrictEqual(new User());
  });

  it('holds in a subclass that declares the member again, until that says otherwise', () => {
    class Again extends User {
      @JsonProperty(String) passwordHash = 'secret';
    }
    class Shown extends User {
      @JsonIgnore(false) passwordHash = 'secret';
    }
    expect(mapper.toPlain([new Again(), new Shown()])).toEqual([{ name: 'a' }, { name: 'a', hash: 'secret' }]);
  });

  it('holds for a subclass that is written as its parent', () => {
    class Anonymous extends User {
      @JsonIgnore() name = 'secret';
    }
    expect(mapper.writeValueAsString(new Anonymous(), { type: User })).toBe('{}');
  });

  it('neither calls a getter nor needs a type', () => {
    class Lazy {
      @JsonProperty() @JsonIgnore() untyped = 1;
      @JsonGetter()
      @JsonIgnore()
      load() {
        throw new Error('called');
      }
    }
    expect(mapper.writeValueAsString(mapper.readValue('{}', Lazy))).toBe('{}');
  });

  it('closes a creator argument', () => {
    @JsonCreator(['name', 'admin'])
    class Account {
      @JsonProperty(String) name;
      @JsonProperty(Boolean) @JsonIgnore() admin;
      constructor(name, admin = false) {
        Object.assign(this, { name, admin });
      }
    }
    expect(mapper.readValue('{"name":"a","admin":true}', Account).admin).toBe(false);
  });

  it('on a field, leaves a setter that is bound by name open', () => {
    class Login {
      @JsonIgnore() password = '';
      @JsonSetter('password', String)
      hash(password) {
        this.password = `#${password.length}`;
      }
    }
    const login = mapper.readValue('{"password":"abc"}', Login);
    expect(login.password).toBe('#3');
    expect(mapper.writeValueAsString(login)).toBe('{}');
  });
});

describe('access', () => {
  class Account {
    @JsonProperty(t.int, { access: 'read-only' }) @JsonAlias('key') id;
    @JsonProperty(String, { access: 'write-only' }) password;
  }

  it("'read-only' is output only, under every name, and not required", () => {
    const account = mapper.readValue('{"id":1,"key":"anything","password":"p"}', Account);
    expect(account).toEqual({ password: 'p' });
    expect(mapper.toPlain(Object.assign(account, { id: 2 }))).toStrictEqual({ id: 2 });
  });

  it("'write-only' stays hidden on every way out", () => {
    const account = Object.assign(new Account(), { password: 'secret' });
    expect(mapper.writeValueAsString({ deep: new Map([['a', new Set([account])]]) })).toBe('{"deep":{"a":[{}]}}');
    expect(mapper.convertValue(account, t.any)).toEqual({});
    expect(mapper.writeValueAsString(account, { type: t.union(String, Account) })).toBe('{}');
    expect(mapper.writeValueAsString(account, { type: t.embedded(t.any) })).toBe('"{}"');
  });

  it.each([[['role']], ['object']])("'read-only' is not got round by the creator %j", (args) => {
    @JsonCreator(args)
    class Member {
      @JsonProperty(String, { access: 'read-only' }) role = 'user';
      constructor(readonly given) {}
    }
    expect(JSON.stringify(mapper.readValue('{"role":"admin"}', Member))).not.toContain('admin');
  });

  it("'read-only' is not got round by a setter of the same name", () => {
    class Member {
      @JsonProperty(String, { access: 'read-only' }) role = 'user';
      @JsonSetter('role')
      promote(role) {
        this.role = role;
      }
    }
    expect(mapper.readValue('{"role":"admin"}', Member).role).toBe('user');
  });
});

describe('@JsonIgnoreType', () => {
  @JsonIgnoreType()
  class Connection {
    password = 'secret';
  }
  class Pooled extends Connection {}

  it('ignores every property that holds the class or a subclass', () => {
    class Service {
      @JsonProperty(String) name = 'a';
      @JsonProperty(Connection) main = new Connection();
      @JsonProperty(t.nullable(t.array(() => Pooled))) pool = [new Pooled()];
    }
    expect(mapper.writeValueAsString(new Service())).toBe('{"name":"a"}');
    expect(mapper.readValue('{"main":{"password":"x"},"pool":5}', Service)).toStrictEqual(new Service());
  });

  it('holds where no type is declared', () => {
    @JsonAutoDetect()
    class Service {
      detected = new Pooled();
      @JsonProperty(t.any) anything = { nested: new Connection() };
    }
    expect(mapper.writeValueAsString(new Service())).toBe('{"anything":{}}');
    expect(mapper.readValue('{"detected":{"password":"x"}}', Service).detected.password).toBe('secret');
  });

  it.each([
    ['a union', t.union(String, Connection), new Connection()],
    ['a tuple', t.tuple(Connection), [new Connection()]],
    ['a t.object', t.object({ inner: Connection }), { inner: new Connection() }],
  ])('holds inside %s', (_, type, value) => {
    class Service {
      @JsonProperty(type) held = value;
    }
    expect(mapper.writeValueAsString(new Service())).not.toContain('secret');
  });
});
