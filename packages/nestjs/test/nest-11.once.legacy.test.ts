import { expect, it, vi } from 'vitest';
import { describeClasses } from './classes.legacy.js';
import { describeNestContract } from './contract.js';
import { describeHabits } from './habits.legacy.js';
import { describeOpenApi } from './openapi.legacy.js';
import { describeServices } from './services.js';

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
vi.mock('@nestjs/cache-manager', () => ({ ...eleven('@nestjs/cache-manager') }));
vi.mock('@nestjs/mapped-types', () => ({ ...eleven('@nestjs/mapped-types') }));
vi.mock('@nestjs/microservices', () => ({ ...eleven('@nestjs/microservices') }));
vi.mock('@nestjs/platform-socket.io', () => ({ ...eleven('@nestjs/platform-socket.io') }));
vi.mock('@nestjs/platform-ws', () => ({ ...eleven('@nestjs/platform-ws') }));
vi.mock('@nestjs/websockets', () => ({ ...eleven('@nestjs/websockets') }));
vi.mock('@nestjs/testing', () => ({ ...eleven('@nestjs/testing') }));
vi.mock('@nestjs/swagger', () => ({ ...eleven('@nestjs/swagger') }));

it('runs against Nest 11', async () => {
  expect(eleven('@nestjs/core/package.json').version).toMatch(/^11\./);
  expect((await import('@nestjs/core')).NestFactory).toBe(eleven('@nestjs/core').NestFactory);
});

describeNestContract(11);
describeHabits(11);
describeServices(11);
describeClasses(11);
describeOpenApi(11);
