// A library's class can be made only by its builder, which validates. We can edit neither, and should not have to
// know the constructor.

import assert from 'node:assert/strict';
import { JsonBuilder, JsonProperty, mixIn, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Upload {
  private constructor(
    readonly name: string,
    readonly data: Uint8Array,
  ) {}

  static builder() {
    const parts = { name: '', data: new Uint8Array() };
    return {
      name(name: string) {
        parts.name = name;
        return this;
      },
      data(data: Uint8Array<ArrayBuffer>) {
        parts.data = data;
        return this;
      },
      build(): Upload {
        if (!parts.name) throw new Error('an upload needs a name');
        return new Upload(parts.name, parts.data);
      },
    };
  }
}

const uploads = mixIn(Upload, {
  class: JsonBuilder({ builder: () => Upload.builder() }),
  properties: { name: JsonProperty(String), data: JsonProperty(t.bytes) },
});

const mapper = new ObjectMapper({ mixIns: [uploads] });
const upload = mapper.readValue('{"name":"a.bin","data":"AQID"}', Upload);

assert.deepEqual(
  upload,
  Upload.builder()
    .name('a.bin')
    .data(Uint8Array.of(1, 2, 3))
    .build(),
);
assert.throws(() => mapper.readValue('{"name":"","data":""}', Upload), /an upload needs a name/);
console.log(upload);
