// Settings start out as defaults. A server's response has only some of them, and calls them something else.

import assert from 'node:assert/strict';
import { JsonAlias, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';

class Settings {
  @JsonProperty(t.int) @JsonAlias('timeout_s') timeout = 30;
  @JsonProperty(t.int) @JsonAlias('max_tries') retries = 3;
  @JsonProperty(String) @JsonAlias('ui_theme') theme = 'light';
}

const settings = new Settings();
new ObjectMapper().updateValue(settings, '{"max_tries":5,"ui_theme":"dark"}');

assert.deepEqual({ ...settings }, { timeout: 30, retries: 5, theme: 'dark' });
console.log(settings);
