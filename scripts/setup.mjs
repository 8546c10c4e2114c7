// Installs the dependencies when they are missing or older than the lockfile. Plain JavaScript,
// because it runs on whatever Node the machine has, before the project's own is installed.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

/** @param {string} file */
const modified = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// npm writes the two lockfiles moments apart, in either order.
const SLACK_MS = 5000;

if (modified('node_modules/.package-lock.json') + SLACK_MS < modified('package-lock.json')) {
  execSync('npm ci --include=dev', { stdio: 'inherit' });
}
