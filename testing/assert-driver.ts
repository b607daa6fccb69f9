import { ObjectMapper } from '@mapwright/core';
import { afterAll, expect, inject } from 'vitest';
import { type Driver, driversOf } from './driver-probe.ts';

declare module 'vitest' {
  interface ProvidedContext {
    driver: Driver;
  }
}

// Core never goes back to generating code once it has been refused, so the driver at a file's end was its driver
// throughout. Asking no sooner also leaves it to the file's own tests to meet that refusal.
afterAll(() => {
  const driver = inject('driver');
  expect(driversOf(new ObjectMapper())).toEqual({ reading: driver, writing: driver });
});
