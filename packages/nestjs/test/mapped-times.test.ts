import 'reflect-metadata';
import { JsonFormat, JsonProperty } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { isoDate } from '@mapwright/time';
import { IntersectionType } from '@nestjs/mapped-types';
import { expect, it } from 'vitest';

it("keeps a class's pattern in an intersection", () => {
  @JsonFormat({ pattern: 'dd.MM.yyyy', timeZone: 'Europe/Berlin' })
  class German {
    @JsonProperty(isoDate) from;
  }
  class Iso {
    @JsonProperty(isoDate) to;
  }
  class Both extends IntersectionType(German, Iso) {}
  const both = new ObjectMapper().fromPlain({ from: '05.03.2024', to: '2024-03-06' }, Both);
  expect({ ...both }).toEqual({ from: '2024-03-05', to: '2024-03-06' });
});
