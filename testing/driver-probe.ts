import { annotate, JsonProperty } from '@mapwright/annotations';
import type { ObjectMapper } from '@mapwright/core';

/** The generated code, or the plain loop. */
export type Driver = 'generated' | 'loop';

/** V8 marks the frames of code that was made from a string. */
function caller(): Driver {
  const frames = new Error().stack?.split('\n').slice(1) ?? [];
  return frames.some((frame) => frame.includes('eval at ')) ? 'generated' : 'loop';
}

/** The driver that calls a user's constructor when `mapper` reads, and the one that calls a getter when it writes. */
export function driversOf(mapper: ObjectMapper): { reading: Driver; writing: Driver } {
  class Probe {
    reading = caller();
    get writing(): Driver {
      return caller();
    }
  }
  annotate(Probe, { properties: { writing: JsonProperty(String) } });
  const probe = mapper.readValue('{}', Probe);
  return { reading: probe.reading, writing: JSON.parse(mapper.writeValueAsString(probe)).writing };
}
