import { JsonInclude, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { temporal } from '@mapwright/time';
import { describe, expect, it } from 'vitest';
import { IMPLEMENTATIONS } from './implementations.ts';

const mapper = new ObjectMapper();

describe.each(IMPLEMENTATIONS)('equal values of %s', (_name, Temporal) => {
  const { plainDate, duration } = temporal(Temporal);

  it("are left out under 'non-default'", () => {
    class Job {
      @JsonProperty(duration) @JsonInclude('non-default') timeout = Temporal.Duration.from('PT1H');
    }
    expect(mapper.toPlain(new Job())).toEqual({});
    expect(mapper.toPlain(mapper.fromPlain({ timeout: 'PT2H' }, Job))).toEqual({ timeout: 'PT2H' });
  });

  it.each([[plainDate], [Date]])('are one key in updates and patches', (key) => {
    class Diary {
      @JsonProperty(t.map(key, t.int)) days;
    }
    const diary = mapper.fromPlain({ days: { '2024-03-05': 1, '2024-03-06': 2 } }, Diary);
    mapper.mergePatch(diary, '{"days":{"2024-03-05":null,"2024-03-06":3}}');
    expect([...diary.days.values()]).toEqual([3]);
  });
});
