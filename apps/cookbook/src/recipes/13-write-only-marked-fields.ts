// An ORM entity links to others that link back to it. Once a class has a @JsonProperty, its other fields are
// left alone, and so is the cycle.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Team {
  members: Employee[] = [];
}

class Employee {
  @JsonProperty(t.int) id = 1;
  @JsonProperty(String) name = 'Ada';
  team = new Team();
}

const employee = new Employee();
employee.team.members.push(employee);

const json = new ObjectMapper().writeValueAsString(employee);

assert.equal(json, '{"id":1,"name":"Ada"}');
console.log(json);
