import type { Context } from '@mapwright/core/extension';
import { urlEncodedOptions } from '../options.js';
import type { ListNode, OutputNode } from './output.js';

/** Fields are joined in blocks, so that their many pieces die young. */
const BLOCK = 512;

export function print(root: OutputNode, context: Context): string {
  if (root === null || typeof root === 'string') {
    const text = 'expected an object or a list, since a query string has no place for a value without a name';
    context.fail('wrong-type', text, undefined, "wrapRoot: 'name' would give it one");
    return '';
  }
  const { nesting, lists, encodeBrackets } = urlEncodedOptions(context.settings);
  const inBrackets = (step: string | number): string => (encodeBrackets ? `%5B${step}%5D` : `[${step}]`);
  const blocks: string[] = [];
  let fields: string[] = [];

  const addField = (field: string): void => {
    if (fields.length === BLOCK) {
      blocks.push(fields.join('&'));
      fields = [];
    }
    fields.push(field);
  };

  const memberKey = (key: string, name: string): string => {
    if (nesting === 'brackets') return key ? key + inBrackets(name) : name;
    return name.includes('.') ? key + inBrackets(name) : key ? `${key}.${name}` : name;
  };

  /** The key that all of a list's items can share, if they read back the same that way. */
  const sharedKey = (key: string, { items, explicit }: ListNode): string | undefined => {
    if (!key || lists === 'indexes' || items.some((item) => typeof item !== 'string')) return undefined;
    // One empty field is an empty list.
    if (items.length === 1 && items[0] === '') return undefined;
    return lists === 'brackets' || (explicit && items.length === 1) ? key + inBrackets('') : key;
  };

  const printAt = (key: string, value: OutputNode): void => {
    if (value === null) addField(key);
    else if (typeof value === 'string') addField(`${key}=${value}`);
    else if ('members' in value) {
      if (key && value.members.length === 0) addField(key + inBrackets(''));
      for (const [name, member] of value.members) printAt(memberKey(key, name), member);
    } else {
      if ((key || value.explicit) && value.items.length === 0) addField(`${key}${inBrackets('')}=`);
      const shared = sharedKey(key, value);
      for (const [index, item] of value.items.entries()) {
        printAt(shared ?? (key || nesting === 'dots' ? key + inBrackets(index) : String(index)), item);
      }
    }
  };

  printAt('', root);
  return [...blocks, fields.join('&')].join('&');
}
