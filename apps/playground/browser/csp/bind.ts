// A page's script, as a user of the library would bundle it. It puts what it saw into the page.

import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { CsvMapper } from '@mapwright/csv';
import { snakeCase } from '@mapwright/naming';
import { JsonTypeInfo, JsonTypeName } from '@mapwright/polymorphism';
import { toJsonSchema } from '@mapwright/schema';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import { XmlMapper } from '@mapwright/xml';
import { YamlMapper } from '@mapwright/yaml';

@JsonTypeInfo({ property: 'kind' })
abstract class Pet {}

@JsonTypeName('dog')
class Dog extends Pet {
  @JsonProperty(Date) bornAt!: Date;
}

class Owner {
  @JsonProperty(t.bigint) ownerId!: bigint;
  @JsonProperty(t.array(Pet)) pets!: Pet[];
}

/** Core tries to generate code only for a class that has been bound some hundred times. */
const ROUNDS = 1000;

function bind(): object {
  const codegen = location.search === '?off' ? 'off' : undefined;
  const options = { naming: snakeCase, codegen } as const;
  const json = new ObjectMapper(options);
  let owner = json.readValue('{"owner_id":9007199254740993,"pets":[{"kind":"dog","born_at":"2020-01-02"}]}', Owner);
  for (const Mapper of [XmlMapper, YamlMapper, CsvMapper, UrlEncodedMapper]) {
    const mapper = new Mapper(options);
    for (let round = 0; round < ROUNDS; round++) owner = mapper.readValue(mapper.writeValueAsString(owner), Owner);
  }
  return {
    isBound: owner instanceof Owner && owner.pets[0] instanceof Dog,
    json: json.writeValueAsString(owner),
    refuses: !json.tryReadValue('{"pets":1}', Owner).ok,
    required: toJsonSchema(Owner, { mapper: json }).required,
  };
}

const result = bind();
const violations: string[] = [];

// Violations are reported later, and in order. This image is one on purpose: once it is reported, all others have been.
new Image().src = 'last.png';
addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI }) => {
  if (effectiveDirective !== 'img-src') violations.push(blockedURI);
  else document.body.appendChild(document.createElement('output')).textContent = JSON.stringify({ result, violations });
});
