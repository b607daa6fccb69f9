import { ObjectMapper } from '@mapwright/core';
import type { Subject } from '../../../../testing/subject.ts';

export const subject: Subject = { mapper: () => new ObjectMapper(), encode: (plain) => JSON.stringify(plain) };
