import { t } from '@mapwright/annotations';
import { isoDateTime, isoTime, temporal } from '@mapwright/time';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import { Temporal } from 'temporal-polyfill';
import { expect, it } from 'vitest';

const mapper = new UrlEncodedMapper();
const { instant, zonedDateTime } = temporal(Temporal);

it.each([
  ['2024-03-05T09:30:00+01:00', isoDateTime],
  ['09:30:00+05:30', isoTime],
  ['2024-03-05T09:30+0100', instant],
  ['2024-03-05T09:30+01:00[Europe/Paris]', zonedDateTime],
])('says how to send the plus sign of %s', (text, at) => {
  expect(() => mapper.readValue(`at=${text}`, t.object({ at }))).toThrow('write + as %2B');
  expect(mapper.tryReadValue(`at=${text.replace('+', '%2B')}`, t.object({ at })).ok).toBe(true);
});

it('does not blame the plus sign where it would not help', () => {
  const { error } = mapper.tryReadValue('at=2024-02-30T09:30:00+01:00', t.object({ at: isoDateTime }));
  expect(error.message).not.toContain('%2B');
});
