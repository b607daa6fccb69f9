import * as annotations from '@mapwright/annotations';
import * as core from '@mapwright/core';
import * as naming from '@mapwright/naming';
import * as polymorphism from '@mapwright/polymorphism';
import { describeRecordings } from '../../../testing/conformance.ts';

describeRecordings(new URL('recordings/', import.meta.url), {
  '@mapwright/annotations': annotations,
  '@mapwright/core': core,
  '@mapwright/naming': naming,
  '@mapwright/polymorphism': polymorphism,
});
