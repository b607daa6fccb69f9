import { ObjectMapper } from '@mapwright/core';
import { describeClosedProperties } from './suite.ts';

// The models are made with annotate(), so one decorator dialect covers both.
describeClosedProperties('JSON', { mapper: () => new ObjectMapper(), encode: (plain) => JSON.stringify(plain) });
