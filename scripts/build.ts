import { execFileSync } from 'node:child_process';
import { cpSync, globSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { jsonSchemas } from './schemas.ts';
import { compileStyles } from './styles.ts';

rmSync('dist', { recursive: true, force: true });

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' });

// The site's own Astro compiles these.
for (const file of globSync('**/*.astro', { cwd: 'src' })) {
  cpSync(join('src', file), join('dist', file));
}

writeFileSync('dist/styles.css', await compileStyles());
writeFileSync('dist/styles.d.ts', 'export {};\n');

mkdirSync('dist/schemas');
for (const [name, schema] of Object.entries(jsonSchemas())) {
  writeFileSync(join('dist/schemas', name), `${JSON.stringify(schema, null, 2)}\n`);
}
