import type { Anything } from '@mapwright/annotations';
import type { Application } from '../application.js';
import { sharedTable } from '../call.js';
import { classOf, wrapOnce } from '../objects.js';
import { loadException } from '../optional-packages.js';
import { logFault } from '../problem-exception.js';
import { stringifiable } from '../response/json-values.js';
import { replaceInstances } from '../response/replace.js';
import type { Transport } from './transports.js';

// Values that reach a transport past the interceptors, where no handler's options are known.

function shown(data: unknown, application: Application): unknown {
  const { mapper, scope } = application.options();
  if (scope === 'mapped') return application.concealer.conceal(data);
  return replaceInstances(data, (instance, descend) =>
    application.isDescribed(classOf(instance)) ? stringifiable(mapper.writeValueAsString(instance)) : descend(),
  );
}

/** Has a socket.io server look at what is given to `emit`. */
export function watchEmits(given: Anything, application: Application): void {
  const server = given?.server ?? given;
  if (typeof server?.encoder?.encode !== 'function' || Object.hasOwn(server.encoder, 'encode')) return;

  function watchPackets(holder: Anything, name: string): void {
    const original = holder[name]?.bind(holder);
    if (!original) return;
    holder[name] = (packet: Anything, ...rest: unknown[]): unknown => {
      const data = shown(packet.data, application);
      return original(data === packet.data ? packet : { ...packet, data }, ...rest);
    };
  }

  /** A cluster adapter hands a broadcast to the other servers unencoded. It may be set after the gateways start. */
  function watchAdapter(namespace: Anything): void {
    let { adapter } = namespace;
    const set = (next: unknown): void => {
      adapter = next;
      for (const name of ['broadcast', 'broadcastWithAck']) watchPackets(adapter, name);
    };
    set(adapter);
    Object.defineProperty(namespace, 'adapter', { get: () => adapter, set, configurable: true, enumerable: true });
  }

  watchPackets(server.encoder, 'encode');
  for (const namespace of server._nsps.values()) watchAdapter(namespace);
  server.on('new_namespace', watchAdapter);
}

/** By a transport's exception class, the running applications that use the transport. */
const RUNNING = /* @__PURE__ */ sharedTable<Set<Application>>('transports');

/**
 * Looks at the payloads of a transport's exceptions, until the function that this returns is called. Those of guards
 * pass no interceptor, and a filter of ours would take them from the application's own.
 */
export async function watchExceptions(transport: Transport, application: Application): Promise<() => void> {
  const exception = await loadException(transport);
  const running = RUNNING.get(exception) ?? new Set();
  RUNNING.set(exception, running.add(application));
  wrapOnce(
    exception.prototype,
    'getError',
    (getError) =>
      function () {
        try {
          return [...running].reduce(shown, getError.call(this));
        } catch (fault) {
          // Nothing is left to catch what is thrown inside an exception filter.
          logFault(fault);
          return 'Internal server error';
        }
      },
  );
  return () => void running.delete(application);
}
