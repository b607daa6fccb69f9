import { splitHeader, TOKEN } from '../media/media-type.js';
import type { Field, HeaderPlan } from './header-plan.js';
import type { Incoming } from './incoming.js';

type Entry = [name: string, value: string | string[]];

/** HTTP's own format for dates, as in `If-Modified-Since`, becomes the ISO text that a mapper reads. */
function isoDate(text: string): string {
  const date = new Date(text);
  return !Number.isNaN(date.getTime()) && date.toUTCString() === text ? date.toISOString() : text;
}

/** A list is split at commas outside quotes, and its empty items are dropped (RFC 9110, 5.6.1). */
function headerValue(text: string, { list, date }: Field): Entry[1] {
  if (list) return splitHeader(text, ',').flatMap((item) => item.trim() || []);
  return date ? isoDate(text) : text;
}

export function readHeaders({ type, mapper, fields, rest }: HeaderPlan, incoming: Incoming<unknown>): unknown {
  const wanted = [...fields];
  if (rest) {
    const declared = new Set(wanted.map(([name]) => name.toLowerCase()));
    for (const name of incoming.headerNames?.() ?? []) {
      if (!declared.has(name) && TOKEN.test(name)) wanted.push([name, rest]);
    }
  }
  const entries = wanted.flatMap(([name, field]): Entry[] => {
    const text = incoming.header(name.toLowerCase());
    return text === undefined ? [] : [[name, headerValue(text, field)]];
  });
  return mapper.readValue(Object.fromEntries(entries), type);
}

/** Express, Fastify and Hono all percent-encode the cookies that they set. Others' may hold a bare `%`. */
function cookieValue(text: string): string {
  const value = /^".*"$/s.test(text) ? text.slice(1, -1) : text;
  try {
    return decodeURIComponent(value);
  } catch {
    return value;
  }
}

export function readCookies({ type, mapper, fields, rest }: HeaderPlan, incoming: Incoming<unknown>): unknown {
  const found = new Map<string, string[]>();
  for (const pair of incoming.header('cookie')?.split(';') ?? []) {
    // Only spaces and tabs: with other white space before it, a cookie could pass for a `__Host-` one.
    const name = /^[ \t]*([^= \t]+)[ \t]*=/.exec(pair)?.[1];
    const field = name && TOKEN.test(name) && (fields.get(name) ?? rest);
    if (!field) continue;
    const value = cookieValue(pair.slice(pair.indexOf('=') + 1).trim());
    const values = found.get(name);
    // Of two cookies with one name, browsers send the one with the longer path first (RFC 6265, 5.4).
    if (!values) found.set(name, [value]);
    else if (field.list) values.push(value);
  }
  return mapper.readValue(Object.fromEntries(found), type);
}
