import type { Anything } from '@mapwright/annotations';
import { DefinitionError } from '@mapwright/core';

// Each name is spelled out inside a `try`, which is how bundlers know a package as optional. `require` is for Jest,
// whose sandbox refuses `import()`.

/** A CommonJS module's exports come as its default one. */
const exportsOf = (module: Anything): Anything => ({ ...('default' in module && module.default), ...module });

/** class-transformer's functions, with the metadata and the executor that its index does not export. */
export async function loadClassTransformer(): Promise<Anything> {
  let index: Anything;
  try {
    index = exportsOf(await import('class-transformer'));
    return {
      ...index,
      ...exportsOf(await import('class-transformer/cjs/storage.js' as string)),
      ...exportsOf(await import('class-transformer/cjs/TransformOperationExecutor.js' as string)),
    };
  } catch {
    try {
      index ??= require('class-transformer');
      return {
        ...index,
        ...require('class-transformer/cjs/storage.js'),
        ...require('class-transformer/cjs/TransformOperationExecutor.js'),
      };
    } catch {
      if (!index) return undefined;
      throw new DefinitionError([
        "What this class-transformer's decorators hide cannot be found out; install version 0.5",
      ]);
    }
  }
}

/** The only kind of error whose content a transport sends to its client. */
export async function loadException(transport: string): Promise<new (error: object) => Error> {
  try {
    if (transport === 'ws') return exportsOf(await import('@nestjs/websockets' as string)).WsException;
    return exportsOf(await import('@nestjs/microservices' as string)).RpcException;
  } catch (error) {
    try {
      if (transport === 'ws') return require('@nestjs/websockets').WsException;
      return require('@nestjs/microservices').RpcException;
    } catch {
      throw error;
    }
  }
}
