import { t } from '@mapwright/annotations';
import { expect, it } from 'vitest';
import { mapper } from './both-ways.js';
import { inChunks, readAll } from './streams.js';

it('keeps thousands of similar names apart', () => {
  const plain = Object.fromEntries(Array.from({ length: 5000 }, (_, n) => [`a${n}z`, `${n}`]));
  expect(mapper.readTree(mapper.writeValueAsString(plain))).toEqual(plain);
});

it('reads names that objects have of their own', () => {
  const tree = mapper.readTree('<r constructor="1"><__proto__>2</__proto__></r>');
  expect(Object.entries(tree)).toEqual([
    ['constructor', '1'],
    ['__proto__', '2'],
  ]);
});

it('streams records with very long names', async () => {
  const name = `p:${'n'.repeat(2000)}`;
  const xml = `<r xmlns:p="urn:p"><${name}><${name}x>1</${name}x></${name}><${name}/></r>`;
  expect(await readAll(inChunks(xml, 100), t.any)).toEqual([{ [`${name.slice(2)}x`]: '1' }, '']);
});

it('reads names that go on beyond ASCII or end at a line break, wherever a chunk ends', async () => {
  const xml = '<r><e\r\na.é-1="1"><aé𐀀b\t>2</aé𐀀b\r></e></r>';
  for (const size of [1, 2, 3, 100]) {
    expect(await readAll(inChunks(xml, size), t.any)).toEqual([{ 'a.é-1': '1', aé𐀀b: '2' }]);
  }
});
