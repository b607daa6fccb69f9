import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { MapperError, MappingError } from '@mapwright/core';
import { type Conversion, convert } from './convert.js';

export interface Report {
  readonly ok: boolean;
  readonly text: string;
}

/** Why a file could not be converted. Anything else that is thrown is a fault of the program. */
function reasonFor(error: unknown): string {
  if (error instanceof MappingError && error.issues[0]?.code === 'no-match' && error.issues[0].pointer === '') {
    return `this is XML, but no feed, Maven POM or SOAP envelope\n${error.message}`;
  }
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (!(error instanceof MapperError) && syscall === undefined) throw error;
  return code === 'ENOENT' ? 'there is no such file' : message;
}

function describe({ title, json, xml, equal, skipped }: Conversion, name: string): string {
  const left = skipped.length > 0 ? `\nNot in the classes, and so left out: ${skipped.join(', ')}` : '';
  const verdict = `That XML reads back ${equal ? 'equal' : 'different'}.${left}`;
  return [`── ${name}: ${title}, as JSON ──`, json, '── and from that JSON as XML again ──', xml, verdict].join('\n');
}

/** Counts the documents below a folder that bind, and says what is wrong with the others. */
function survey(folder: string): Report {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\.(xml|pom|rss|atom)$/i.test(name),
  );
  const lines: string[] = [];
  let [bound, equal] = [0, 0];
  for (const name of names.sort()) {
    try {
      const conversion = convert(readFileSync(join(folder, name)));
      bound++;
      if (conversion.equal) equal++;
      else lines.push(`${name}: reads back different`);
    } catch (error) {
      lines.push(`${name}: ${reasonFor(error)}`);
    }
  }
  lines.push(`${names.length} files, ${bound} bind, ${equal} read back equal after JSON and XML`);
  return { ok: equal === names.length && equal > 0, text: lines.join('\n') };
}

/** Converts a file, or surveys a folder. */
export function report(path: string, name = path): Report {
  try {
    if (statSync(path).isDirectory()) return survey(path);
    const conversion = convert(readFileSync(path));
    return { ok: conversion.equal, text: describe(conversion, name) };
  } catch (error) {
    return { ok: false, text: `${name}: ${reasonFor(error)}` };
  }
}
