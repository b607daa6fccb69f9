import type { Settings } from '../../contract/options.js';
import type { Joiner } from '../../contract/streams.js';
import { pointerKeys } from '../../errors/issue.js';
import { indentOf } from '../../options/settings.js';
import { finishJson, quote } from './json-output.js';

/** JSON Lines. A line break can only be white space from a raw value. */
export const linesJoiner: Joiner<string> = {
  record(json, { settings }) {
    // A search makes the engine copy the text into one piece. With the line feed already on, that happens only once.
    const line = `${json}\n`;
    const broken = line.indexOf('\n') < json.length || line.includes('\r');
    return finishJson(broken ? `${json.replace(/[\r\n]/g, ' ')}\n` : line, settings);
  },
  end: () => '',
};

/** An array, inside an object for each key of `at`. */
export function arrayJoiner(settings: Settings): Joiner<string> {
  const indent = indentOf(settings);
  const keys = pointerKeys(settings.at ?? '');
  const line = (depth: number): string => indent && `\n${indent.repeat(depth)}`;
  const opening = `${keys.map((key, depth) => `{${line(depth + 1)}${finishJson(quote(key), settings)}:${indent && ' '}`).join('')}[`;
  const closing = `]${keys.map((_, index) => `${line(keys.length - index - 1)}}`).join('')}`;
  const lead = line(keys.length + 1);
  return {
    record: (json, _context, count) => (count === 0 ? opening : ',') + lead + finishJson(json, settings),
    end: (count) => (count === 0 ? opening : line(keys.length)) + closing,
  };
}
