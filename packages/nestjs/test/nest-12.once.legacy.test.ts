import { describeNestContract } from './contract.js';
import { describeHabits } from './habits.legacy.js';
import { describeServices } from './services.js';

describeNestContract(12);
describeHabits(12);
describeServices(12);
