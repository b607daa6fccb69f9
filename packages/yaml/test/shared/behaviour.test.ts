import { describeBehaviour } from '../../../../testing/behaviour/index.ts';
import { subject } from './subject.ts';

describeBehaviour('YAML', subject);
