import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.CHROMIUM_PATH ?? [...onPath, chromium.executablePath()].find(existsSync);
}

export function ensureChromium() {
  if (findChromium()) return;
  const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version') && isDebian();
  const command = canUseApt
    ? 'apt-get update -qq && apt-get install -qq -y --no-install-recommends chromium fonts-dejavu-core'
    : 'npx playwright-core install chromium';
  console.log(`Installing a browser: ${command}`);
  execSync(command, {
    stdio: ['ignore', 'ignore', 'inherit'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

// Ubuntu's package of that name only points to a snap.
const isDebian = () => /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

export function launchChromium() {
  return chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-quic'],
  });
}
