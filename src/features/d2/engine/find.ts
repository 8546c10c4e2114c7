import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Position, Report } from '../../../core/diagnostic.ts';

const PACKAGE = '@d2lang/d2';

export interface Engine {
  /** The path of its main module. */
  module: string;
  version: string;
}

interface Manifest {
  version: string;
  exports: { '.': { default: string } };
}

/**
 * Finds the engine as seen from the first of `folders` that has it, without loading it. Node's
 * resolver is not used: it would not tell the version, nor see an install made under `astro dev`.
 */
export function findEngine(folders: string[], at: Position, report: Report): Engine | undefined {
  const home = folders
    .flatMap((folder) => createRequire(join(folder, 'index.js')).resolve.paths(PACKAGE) ?? [])
    .map((modules) => join(modules, PACKAGE))
    .find((folder) => existsSync(join(folder, 'package.json')));
  if (home) {
    const manifest = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8')) as Manifest;
    return { module: join(home, manifest.exports['.'].default), version: manifest.version };
  }
  report.error(
    at,
    'd2-missing',
    `Drawing a diagram needs the package ${PACKAGE}, which is not installed.`,
    `Run "npm install ${PACKAGE}", or set the option d2: false to show the fence as code.`,
  );
  return undefined;
}
