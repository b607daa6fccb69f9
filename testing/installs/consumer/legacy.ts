import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Counter {
  constructor(
    @JsonProperty('count', { type: t.int }) public count: number,
    @JsonProperty('label', { type: String }) readonly label: string,
  ) {}
}

const mapper = new ObjectMapper();
const { count, label } = mapper.readValue('{"count":1,"label":"a"}', Counter);
export const own = mapper.toPlain(new Counter(count + 1, label));
