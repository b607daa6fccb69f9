import { camelCase, createNaming, pascalCase, prefixed, snakeCase } from '@mapwright/naming';
import { describe, expect, it } from 'vitest';

describe('camelCase', () => {
  it.each(['user_name', 'USER_NAME', 'UserName', 'user-name', 'user.name', '_user__name'])('joins %s', (name) => {
    expect(camelCase(name)).toBe('userName');
  });

  it.each(['', '_', 'id', 'aLogId', 'zIndex', 'homeURL', 'parseXMLDoc', 'line2Text'])('leaves %j as it is', (name) => {
    expect(camelCase(name)).toBe(name);
  });

  it('lowers the whole of a leading acronym', () => {
    expect(['XMLDoc', 'ID', 'ADDRESS_LINE_2'].map(camelCase)).toEqual(['xmlDoc', 'id', 'addressLine2']);
  });
});

describe('prefixed', () => {
  it('adds the prefix after the strategy has spelled the name', () => {
    expect(prefixed('x')('userName')).toBe('xuserName');
    expect(prefixed('foo', pascalCase)('propA')).toBe('fooPropA');
    expect(prefixed('myApp_', snakeCase)('userName')).toBe('myApp_user_name');
  });

  it('hands the owner on', () => {
    expect(prefixed('@', (name, { owner }) => `${owner.name}.${name}`)('time', { owner: Date })).toBe('@Date.time');
  });
});

describe('createNaming', () => {
  it.each([
    [undefined, 'parsexmldoc2'],
    [{ separator: '_' }, 'parse_xml_doc2'],
    [{ separator: '-', letterCase: 'capitalized' }, 'Parse-Xml-Doc2'],
    [{ separator: '$&', letterCase: 'upper' }, 'PARSE$&XML$&DOC2'],
    [{ separator: ' ', letterCase: 'keep' }, 'parse XML Doc2'],
    [{ separator: '_', split: 'capitals' }, 'parse_x_m_l_doc2'],
    [{ separator: '_', split: /(?=\d)/g }, 'parsexmldoc_2'],
    [{ letterCase: (word, index) => index + word }, '0parse1XML2Doc2'],
  ])('follows the convention %o, on every call', (convention, expected) => {
    const naming = createNaming(convention);
    expect([naming('parseXMLDoc2'), naming('parseXMLDoc2')]).toEqual([expected, expected]);
  });

  it('also splits at separators, and leaves a name with no words alone', () => {
    expect(['_a_b-c.d e', '__', ''].map(createNaming({ separator: '/' }))).toEqual(['a/b/c/d/e', '__', '']);
  });
});
