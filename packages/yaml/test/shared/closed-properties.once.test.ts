import { describeClosedProperties } from '../../../../testing/closed-properties/index.ts';
import { subject } from './subject.ts';

// The models are made with annotate(), so one decorator dialect covers both.
describeClosedProperties('YAML', subject);
