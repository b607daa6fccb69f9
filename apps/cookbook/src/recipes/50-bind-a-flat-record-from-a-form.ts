// A framework hands over a form as a flat record of string arrays. It has to become nested objects with numbers.

import assert from 'node:assert/strict';
import { JsonProperty } from '@mapwright/annotations';
import { UrlEncodedMapper } from '@mapwright/urlencoded';

class Location {
  @JsonProperty(Number) longitude!: number;
  @JsonProperty(Number) latitude!: number;
}

class Trip {
  @JsonProperty(Location) source!: Location;
}

const form = { 'source[longitude]': ['26.38'], 'source[latitude]': ['174.78'] };

const trip = new UrlEncodedMapper().readValue(form, Trip);

assert.ok(trip.source instanceof Location);
assert.deepEqual({ ...trip.source }, { longitude: 26.38, latitude: 174.78 });
console.log(trip);
