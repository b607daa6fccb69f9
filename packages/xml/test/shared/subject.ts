import { XmlMapper } from '@mapwright/xml';
import type { Subject } from '../../../../testing/subject.ts';

const NIL = 'xsi:nil="true"';

const escaped = (text: unknown): string =>
  `${text}`.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** A property's list is repeated elements. A list inside it has no name for its items, and calls them `item`. */
function elementsOf(name: string, value: unknown): string {
  return (Array.isArray(value) ? value : [value]).map((each) => elementOf(name, each)).join('');
}

function elementOf(name: string, value: unknown): string {
  if (value === null) return `<${name} ${NIL}/>`;
  let attributes = '';
  let content = typeof value === 'object' ? '' : escaped(value);
  if (Array.isArray(value)) content = elementsOf('item', value);
  else if (typeof value === 'object') {
    for (const [key, each] of Object.entries(value)) {
      if (key.startsWith('@')) attributes += ` ${key.slice(1)}="${each}"`;
      else content += elementsOf(key, each);
    }
  }
  return `<${name}${attributes}${content ? `>${content}</${name}>` : '/>'}`;
}

export const subject: Subject = {
  mapper: () => new XmlMapper({ rootName: 'root' }),
  encode(plain) {
    const text = elementOf('root', plain);
    return text.includes(NIL)
      ? text.replace('<root', '<root xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"')
      : text;
  },
};
