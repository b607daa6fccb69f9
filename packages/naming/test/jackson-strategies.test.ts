import { dotCase, kebabCase, lowerCase, pascalCase, snakeCase, upperSnakeCase } from '@mapwright/naming';
import { describe, expect, it } from 'vitest';

// The recordings of the core package hold these strategies to Jackson's own output as well.
describe('the strategies that Jackson has', () => {
  it.each([
    ['', '', ''],
    ['a', 'a', 'a'],
    ['userName', 'user_name', 'user-name'],
    ['UserName', 'user_name', 'user-name'],
    ['aLogId', 'a_log_id', 'a-log-id'],
    ['zIndex', 'z_index', 'z-index'],
    ['ABC', 'abc', 'abc'],
    ['homeURL', 'home_url', 'home-url'],
    ['parseXMLDoc', 'parse_xmldoc', 'parse-xml-doc'],
    ['someURIs', 'some_uris', 'some-ur-is'],
    ['line2', 'line2', 'line2'],
    ['line2Text', 'line2_text', 'line2-text'],
    ['user_name', 'user_name', 'user_name'],
    ['user_Name', 'user_name', 'user_-name'],
    ['_id', 'id', '_id'],
    ['__id', '_id', '__id'],
    ['_', '_', '_'],
    ['$Ref', '$_ref', '$-ref'],
    ['großÄnderung', 'groß_änderung', 'groß-änderung'],
  ])('split %j as Jackson does', (name, snake, kebab) => {
    expect(snakeCase(name)).toBe(snake);
    expect(upperSnakeCase(name)).toBe(snake.toUpperCase());
    expect(kebabCase(name)).toBe(kebab);
    expect(dotCase(name)).toBe(kebab.replaceAll('-', '.'));
  });

  it.each([
    ['', '', ''],
    ['userName', 'UserName', 'username'],
    ['homeURL', 'HomeURL', 'homeurl'],
    ['user_name', 'User_name', 'user_name'],
    ['_id', '_id', '_id'],
    ['étéChaud', 'ÉtéChaud', 'étéchaud'],
  ])('change only letter case in %j for pascalCase and lowerCase', (name, pascal, lower) => {
    expect([pascalCase(name), lowerCase(name)]).toEqual([pascal, lower]);
  });
});
