// A file holds several Kubernetes manifests. Scale the deployments, and pass on all that the model does not declare.

import assert from 'node:assert/strict';
import { JsonAnyGetter, JsonAnySetter, JsonProperty, t } from '@mapwright/annotations';
import { JsonSubTypes, JsonTypeInfo } from '@mapwright/polymorphism';
import { YamlMapper } from '@mapwright/yaml';

class Open {
  @JsonAnyGetter() @JsonAnySetter() rest: Record<string, unknown> = {};
}

@JsonTypeInfo({ property: 'kind', visible: true, defaultImpl: () => Other })
@JsonSubTypes(() => ({ Deployment }))
abstract class Manifest extends Open {}

class DeploymentSpec extends Open {
  @JsonProperty(t.int) replicas = 1;
}

class Deployment extends Manifest {
  @JsonProperty(DeploymentSpec) spec!: DeploymentSpec;
}

class Other extends Manifest {}

const yaml = `---
kind: Deployment
spec:
  replicas: 2
  minReadySeconds: 10
---
kind: ConfigMap
data:
  debug: 'off'
  motd: |
    Welcome.
    Mind the gap.
`;

const mapper = new YamlMapper();
const manifests: Manifest[] = [];

for await (const manifest of mapper.readValues(yaml, Manifest)) {
  if (manifest instanceof Deployment) manifest.spec.replicas *= 2;
  manifests.push(manifest);
}

let scaled = '';
for await (const piece of mapper.writeValues(manifests, { type: Manifest })) scaled += piece;

assert.equal(scaled, yaml.replace('replicas: 2', 'replicas: 4'));
console.log(scaled);
