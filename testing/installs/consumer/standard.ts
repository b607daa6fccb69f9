import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Counter {
  @JsonProperty(t.int, { name: 'count' }) #count = 0;
  @JsonProperty(String) accessor label = '';

  increment(): this {
    this.#count++;
    return this;
  }
}

const mapper = new ObjectMapper();
export const own = mapper.toPlain(mapper.readValue('{"count":1,"label":"a"}', Counter).increment());
