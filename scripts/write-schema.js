// Publishes the scenario's JSON Schema with the app. It needs the built library.
import { writeFileSync } from 'node:fs';
import { scenarioJsonSchema, writeJson } from '../lib/index.js';

const path = new URL('../dist/scenario.schema.json', import.meta.url);
writeFileSync(path, writeJson(await scenarioJsonSchema()));
