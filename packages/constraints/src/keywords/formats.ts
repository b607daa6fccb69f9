// Each expression here is anchored, and can match a text in one way only, so that it takes linear time. A group is
// repeated only over text of limited length, since each repeat takes from the engine's stack.

const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const IPV4 = /* @__PURE__ */ new RegExp(`^${OCTET}(?:\\.${OCTET}){3}$`);
const UUID = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/i;

function isIpv6(text: string): boolean {
  if (text.length > 45) return false;
  const start = text.lastIndexOf(':') + 1;
  const halves = (IPV4.test(text.slice(start)) ? `${text.slice(0, start)}0:0` : text).split('::');
  const groups = halves.flatMap((half) => (half === '' ? [] : half.split(':')));
  const fits = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return fits && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

const HOSTNAME = /^[a-z\d]+(?:(?:-+|\.)[a-z\d]+)*$/i;

/** RFC 1123. */
function isHostname(text: string): boolean {
  if (text.length > 253 || !HOSTNAME.test(text)) return false;
  return text.length < 64 || text.split('.').every((label) => label.length < 64);
}

const USUAL_EMAIL = /^[\w+-]+(?:\.[\w+-]+)*@[a-zA-Z\d]+(?:(?:-+|\.)[a-zA-Z\d]+)*$/;
const LOCAL_PART = /^(?:[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*|"(?:[ !#-[\]-~]|\\[ -~])*")$/;

/** RFC 5321's mailbox, with its limits on length. */
function isEmail(text: string): boolean {
  if (text.length < 64 && USUAL_EMAIL.test(text)) return true;
  const at = text.lastIndexOf('@');
  if (text.length > 254 || at < 1 || at > 64 || !LOCAL_PART.test(text.slice(0, at))) return false;
  const domain = text.slice(at + 1);
  const [, tag, address] = /^\[(IPv6:)?(.*)\]$/i.exec(domain) ?? [];
  return address === undefined ? isHostname(domain) : tag ? isIpv6(address) : IPV4.test(address);
}

const URI_PARTS = /^([a-z][a-z\d+.-]*:)?(?:\/\/([^/?#]*))?([^#]*)(?:#(.*))?$/is;
const URI_TEXT = /^[\w.~!$&'()*+,;=:@/?%-]*$/;
const AUTHORITY = /^(?:[\w.~!$&'()*+,;=:%-]*@)?(?:\[([^\]]*)\]|[\w.~!$&'()*+,;=%-]*)(?::\d*)?$/;

/** RFC 3986. */
function isUri(text: string, relative: boolean): boolean {
  const [, scheme, authority = '', path = '', fragment = ''] = URI_PARTS.exec(text) ?? [];
  // In the first segment of a relative reference, a colon would be taken for the end of a scheme.
  if (!scheme && (!relative || /^[^/?#:]*:/.test(text))) return false;
  const host = AUTHORITY.exec(authority);
  if (!host || !URI_TEXT.test(path) || !URI_TEXT.test(fragment) || /%(?![\da-f]{2})/i.test(text)) return false;
  return host[1] === undefined || isIpv6(host[1]) || /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i.test(host[1]);
}

const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

function isDate(text: string): boolean {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return false;
  const [year, month, day] = [Number(text.slice(0, 4)), Number(text.slice(5, 7)), Number(text.slice(8))];
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return day >= 1 && day <= (month === 2 && isLeap ? 29 : (DAYS[month - 1] ?? 0));
}

const TIME = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i;

/** RFC 3339's full time, which has an offset. A leap second ends a day in UTC. */
function isTime(text: string): boolean {
  const match = TIME.exec(text);
  if (match?.[3] !== '60') return match !== null;
  const minutes = (at: number): number => Number(match[at] ?? 0) * 60 + Number(match[at + 1] ?? 0);
  return (minutes(1) + (match[4] === '-' ? minutes(5) : -minutes(5)) + 1) % 1440 === 0;
}

const isDateTime = (text: string): boolean =>
  (text[10] === 'T' || text[10] === 't') && isDate(text.slice(0, 10)) && isTime(text.slice(11));

/** RFC 3339's appendix A, which has no fractions, and skips no unit between two others. */
const DURATION =
  /^P(?:\d+W|(?=.)(?:\d+Y(?:\d+M(?:\d+D)?)?|\d+M(?:\d+D)?|\d+D)?(?:T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S))?)$/;

export type FormatName =
  | 'email'
  | 'uuid'
  | 'uri'
  | 'uri-reference'
  | 'hostname'
  | 'ipv4'
  | 'ipv6'
  | 'date'
  | 'time'
  | 'date-time'
  | 'duration';

/** What an issue calls each format, and its test. */
export const FORMATS: Readonly<Record<FormatName, readonly [string, (text: string) => boolean]>> = {
  email: ['an email address', isEmail],
  uuid: ['a UUID', (text) => UUID.test(text)],
  uri: ['a URI with a scheme', (text) => isUri(text, false)],
  'uri-reference': ['a URI or a relative reference', (text) => isUri(text, true)],
  hostname: ['a host name', isHostname],
  ipv4: ['an IPv4 address', (text) => IPV4.test(text)],
  ipv6: ['an IPv6 address', isIpv6],
  date: ['a date, as YYYY-MM-DD', isDate],
  time: ['a time with an offset, as hh:mm:ssZ', isTime],
  'date-time': ['a date and time with an offset, as YYYY-MM-DDThh:mm:ssZ', isDateTime],
  duration: ['a duration, as PnYnMnDTnHnMnS', (text) => DURATION.test(text)],
};
