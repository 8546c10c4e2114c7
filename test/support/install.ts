import { exec, execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { ensureChromium } from './chromium.ts';

const CHECKOUT = resolve(import.meta.dirname, '../..');
const digest = (data) => createHash('sha256').update(data).digest('hex').slice(0, 12);

/** Outside the checkout, so that a site finds only what the packed package brings with it. */
export const INSTALL = join(tmpdir(), `wayfinder-sites-${digest(CHECKOUT)}`);

/** Installed at the versions that the checkout has. */
const SHARED = ['astro', '@astrojs/starlight', '@astrojs/markdown-remark', 'sharp', '@d2lang/d2'];

/** What only the test sites use. */
const EXTRA = {
  '@astrojs/node': '11.1.13',
  '@astrojs/preact': '6.0.5',
  '@astrojs/react': '7.1.9',
  '@astrojs/svelte': '9.0.1',
  '@astrojs/vue': '7.1.6',
  '@tailwindcss/vite': '^4.3.5',
  'astro-mermaid': '2.1.0',
  preact: '^10',
  react: '^19',
  'react-dom': '^19',
  svelte: '^5',
  tailwindcss: '^4.3.5',
  vue: '^3',
  'starlight-blog': '0.30.0',
  'starlight-image-zoom': '0.16.0',
  'starlight-links-validator': '0.27.0',
  'starlight-llms-txt': '0.12.0',
};

/** Packs the package and installs it once; each test site is a folder of that install. */
export default async function setup() {
  await Promise.all([ensureChromium(), installPackage()]);
}

async function installPackage() {
  rmSync(join(INSTALL, 'sites'), { recursive: true, force: true });
  mkdirSync(INSTALL, { recursive: true });
  // The test command has just built it, and npm runs `prepare` for a folder whatever it is told.
  const staged = stage();
  const packed = execSync('npm pack --silent', { cwd: staged, encoding: 'utf8' }).trim();
  // npm takes a tarball of a name that it knows to be unchanged.
  const tarball = `wayfinder-${digest(readFileSync(join(staged, packed)))}.tgz`;
  renameSync(join(staged, packed), join(INSTALL, tarball));

  const { packages } = createRequire(import.meta.url)('../../package-lock.json');
  const dependencies = {
    ...Object.fromEntries(SHARED.map((name) => [name, packages[`node_modules/${name}`].version])),
    ...EXTRA,
    'starlight-wayfinder': `file:${tarball}`,
  };
  writeFileSync(join(INSTALL, 'package.json'), JSON.stringify({ private: true, dependencies }));
  await promisify(exec)('npm install --prefer-offline --ignore-scripts --no-audit --no-fund', {
    cwd: INSTALL,
  });
  rmSync(join(INSTALL, tarball));
}

function stage() {
  const folder = join(INSTALL, 'package');
  const manifest = JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'));
  rmSync(folder, { recursive: true, force: true });
  for (const name of manifest.files)
    cpSync(join(CHECKOUT, name), join(folder, name), { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  return folder;
}
