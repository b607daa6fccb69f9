import { ObjectMapper } from '@mapwright/core';
import { snakeCase } from '@mapwright/naming';

export const mapper = new ObjectMapper({ naming: snakeCase });
