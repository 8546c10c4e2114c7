import { execFileSync } from 'node:child_process';
import { cpSync, globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { jsonSchemas } from './schemas.ts';
import { compileStyles } from './styles.ts';

rmSync('dist', { recursive: true, force: true });

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' });

// TypeScript does not rewrite the ending of a dynamic import inside `export default …`.
for (const file of globSync('dist/**/*.{js,jsx}')) {
  if (/\bimport\('\.[^']*\.tsx?'\)/.test(readFileSync(file, 'utf8')))
    throw new Error(`${file} imports a TypeScript file. Move the import out of "export default".`);
}

// The site's own Astro compiles these.
for (const file of globSync('**/*.astro', { cwd: 'src' })) {
  cpSync(join('src', file), join('dist', file));
}

for (const [file, css] of await compileStyles()) {
  mkdirSync(dirname(join('dist', file)), { recursive: true });
  writeFileSync(join('dist', file), css);
}
writeFileSync('dist/styles.d.ts', 'export {};\n');

mkdirSync('dist/schemas');
for (const [name, schema] of Object.entries(jsonSchemas())) {
  writeFileSync(join('dist/schemas', name), `${JSON.stringify(schema, null, 2)}\n`);
}
