// Settings in YAML share defaults, take a secret from the environment, and have values that only look like numbers.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { YamlMapper } from '@mapwright/yaml';

class Service {
  @JsonProperty(String) version!: string;
  @JsonProperty(String) country!: string;
  @JsonProperty(t.int) replicas = 1;
  @JsonProperty(Boolean) public = false;
  @JsonProperty(String, { access: 'write-only' }) token!: string;
}

const Settings = t.object({ staging: Service, production: Service });

const yaml = `
staging: &defaults
  version: 1.10
  country: no
  token: \${TOKEN}
production:
  <<: *defaults
  replicas: 3
  public: yes
`;

const mapper = new YamlMapper({ unknownProperties: 'fail', placeholders: { TOKEN: '007' } });
const { production } = mapper.readValue(yaml, Settings);

assert.deepEqual({ ...production }, { version: '1.10', country: 'no', replicas: 3, public: true, token: '007' });
assert.throws(() => mapper.readValue(yaml.replace('replicas', 'replica'), Settings), /line 8.*did you mean "replicas"/);
console.log(mapper.writeValueAsString(production));
