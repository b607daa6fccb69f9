import * as annotations from '@mapwright/annotations';
import * as naming from '@mapwright/naming';
import * as xml from '@mapwright/xml';
import { describeRecordings } from '../../../testing/conformance.ts';

describeRecordings(new URL('recordings/', import.meta.url), {
  '@mapwright/annotations': annotations,
  '@mapwright/naming': naming,
  '@mapwright/xml': xml,
});
