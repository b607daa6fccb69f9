import { describeClasses } from './classes.legacy.js';
import { describeOpenApi } from './openapi.legacy.js';

describeClasses(12);
describeOpenApi(12);
