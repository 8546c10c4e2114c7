import { readFileSync } from 'node:fs';
import { join } from 'node:path';

// Programs, links and readers' progress hang on these formats. Never edit a fixture: a release may
// add fields, and anything else needs a new version beside the old one.
export const fixture = (name) => readFileSync(join(import.meta.dirname, 'fixtures', name), 'utf8');
