import { describe } from 'vitest';
import { describeChanges } from './changes.legacy.js';
import { describeInput } from './input.legacy.js';
import { describeMessages } from './messages.legacy.js';
import { describeOutput } from './output.legacy.js';
import { describeRequests } from './requests.legacy.js';
import { describeScope } from './scope.legacy.js';
import { PLATFORMS } from './start.js';

/** The module beside what existing services have: serializers, caches, guards, pipes, gateways. */
export function describeServices(version) {
  describe.each(PLATFORMS)(`a service of Nest ${version} on %s`, (platform) => {
    describeScope(platform);
    describeInput(platform);
    describeChanges(platform);
    describeRequests(platform, version);
    describeOutput(platform);
    describeMessages(platform, version);
  });
}
