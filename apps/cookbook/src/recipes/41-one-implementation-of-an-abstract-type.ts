// An abstract type has one implementation, so the input needs no type id. Say so on the type, or in a module if the
// type must not know its implementation.

import assert from 'node:assert/strict';
import { JsonDeserialize, JsonProperty } from '@mapwright/annotations';
import { createModule, ObjectMapper } from '@mapwright/core';

@JsonDeserialize({ as: () => PostalAddress })
abstract class Address {}

class PostalAddress extends Address {
  @JsonProperty(String) city!: string;
}

abstract class Contact {}

class EmailContact extends Contact {
  @JsonProperty(String) email!: string;
}

class Customer {
  @JsonProperty(Address) address!: Address;
  @JsonProperty(Contact) contact!: Contact;
}

const mapper = new ObjectMapper({ modules: [createModule({ abstractTypes: [[Contact, EmailContact]] })] });
const json = '{"address":{"city":"Oslo"},"contact":{"email":"ada@example.org"}}';
const customer = mapper.readValue(json, Customer);

assert.ok(customer.address instanceof PostalAddress && customer.contact instanceof EmailContact);
assert.equal(mapper.writeValueAsString(customer), json);
console.log(customer);
