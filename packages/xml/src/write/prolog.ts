import type { Settings } from '@mapwright/core/extension';
import { type XmlOptions, xmlOptions } from '../options.js';
import { escapeAttribute } from './escaping.js';

function declarationOf(standalone: boolean | undefined): string {
  const attribute = standalone === undefined ? '' : ` standalone="${standalone ? 'yes' : 'no'}"`;
  return `<?xml version="1.0" encoding="UTF-8"${attribute}?>`;
}

/** Its values are escaped as attributes are, so they cannot hold the `?>` that would end it. */
function stylesheetOf({ href, type }: NonNullable<XmlOptions['stylesheet']>): string {
  const mediaType = type ?? (/^[^?#]*\.css(?:$|[?#])/i.test(href) ? 'text/css' : 'text/xsl');
  return `<?xml-stylesheet type="${escapeAttribute(mediaType)}" href="${escapeAttribute(href)}"?>`;
}

/** The ids have no escapes, so the option's check refuses what they cannot hold. */
function doctypeOf({ publicId, systemId }: NonNullable<XmlOptions['doctype']>, markup: string): string {
  const name = markup.slice(1, markup.search(/[ \n/>]/));
  if (systemId === undefined) return `<!DOCTYPE ${name}>`;
  return `<!DOCTYPE ${name} ${publicId === undefined ? 'SYSTEM' : `PUBLIC "${publicId}"`} "${systemId}">`;
}

/** What the options put before `markup`, which starts with the root's tag. `line` follows each part. */
export function prologOf(settings: Settings, markup: string, line: string): string {
  const { standalone, declaration = standalone !== undefined, stylesheet, doctype } = xmlOptions(settings);
  return (
    (declaration ? declarationOf(standalone) + line : '') +
    (stylesheet ? stylesheetOf(stylesheet) + line : '') +
    (doctype ? doctypeOf(doctype, markup) + line : '')
  );
}
