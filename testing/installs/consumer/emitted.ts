import 'reflect-metadata';
import { JsonProperty } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Counter {
  @JsonProperty() count!: number;
  @JsonProperty({ access: 'write-only' }) since!: Date;

  constructor(@JsonProperty('label') readonly label: string) {}
}

const mapper = new ObjectMapper();
const counter = mapper.readValue('{"count":1,"label":"a","since":"2030-01-01T00:00:00Z"}', Counter);
counter.count += counter.since.getUTCDate();
export const own = mapper.toPlain(counter);
