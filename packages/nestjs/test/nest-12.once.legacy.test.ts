import { describeClasses } from './classes.legacy.js';
import { describeNestContract } from './contract.js';
import { describeHabits } from './habits.legacy.js';
import { describeOpenApi } from './openapi.legacy.js';
import { describeServices } from './services.js';

describeNestContract(12);
describeHabits(12);
describeServices(12);
describeClasses(12);
describeOpenApi(12);
