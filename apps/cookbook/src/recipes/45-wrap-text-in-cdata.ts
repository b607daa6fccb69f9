// A partner wants CDATA: around one field, around all text, or around a whole nested object.

import assert from 'node:assert/strict';
import { JsonProperty } from '@mapwright/annotations';
import { XmlCData, XmlMapper } from '@mapwright/xml';

class Article {
  @JsonProperty(String) title = 'Q&A';
  @JsonProperty(String) @XmlCData() body = '<p>Hi</p>';
}

class Author {
  @JsonProperty(String) name = 'Ada';
}

class Request {
  @JsonProperty(Author) @XmlCData() payload = new Author();
}

const mapper = new XmlMapper();
const one = mapper.writeValueAsString(new Article());
const all = mapper.writeValueAsString(new Article(), { cdata: true });
const nested = mapper.writeValueAsString(new Request());

assert.equal(one, '<Article><title>Q&amp;A</title><body><![CDATA[<p>Hi</p>]]></body></Article>');
assert.equal(all, '<Article><title><![CDATA[Q&A]]></title><body><![CDATA[<p>Hi</p>]]></body></Article>');
assert.equal(nested, '<Request><payload><![CDATA[<Author><name>Ada</name></Author>]]></payload></Request>');
assert.equal(mapper.readValue(nested.replace('Ada', 'Grace'), Request).payload.name, 'Grace');
console.log([one, all, nested].join('\n'));
