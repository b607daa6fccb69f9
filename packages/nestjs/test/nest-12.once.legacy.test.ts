import { describeNestContract } from './contract.js';
import { describeHabits } from './habits.legacy.js';

describeNestContract(12);
describeHabits(12);
