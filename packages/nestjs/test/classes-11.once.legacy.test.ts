import { vi } from 'vitest';
import { describeClasses } from './classes.legacy.js';
import { describeOpenApi } from './openapi.legacy.js';

// The adapter and the tests both get version 11, from the workspace that has it.
const eleven = await vi.hoisted(async () => {
  const { createRequire } = await import('node:module');
  return createRequire(new URL('../../../testing/nest-11/package.json', import.meta.url));
});
vi.mock('@nestjs/common', () => ({ ...eleven('@nestjs/common') }));
vi.mock('@nestjs/common/constants.js', () => ({ ...eleven('@nestjs/common/constants.js') }));
vi.mock('@nestjs/common/enums/route-paramtypes.enum.js', () => eleven('@nestjs/common/enums/route-paramtypes.enum.js'));
vi.mock('@nestjs/core', () => ({ ...eleven('@nestjs/core') }));
vi.mock('@nestjs/platform-express', () => ({ ...eleven('@nestjs/platform-express') }));
vi.mock('@nestjs/platform-fastify', () => ({ ...eleven('@nestjs/platform-fastify') }));
vi.mock('@nestjs/swagger', () => ({ ...eleven('@nestjs/swagger') }));

describeClasses(11);
describeOpenApi(11);
