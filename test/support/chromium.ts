import { exec } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { chromium } from 'playwright-core';

// The headless shell opens a page in half the time of the whole browser.
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'chrome.exe',
];

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.CHROMIUM_PATH ?? [...onPath, chromium.executablePath()].find(existsSync);
}

export async function ensureChromium() {
  if (findChromium()) return;
  const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version') && isDebian();
  const command = canUseApt
    ? 'apt-get update -qq && apt-get install -qq -y --no-install-recommends chromium-headless-shell fonts-dejavu-core'
    : 'npx playwright-core install chromium';
  console.log(`Installing a browser: ${command}`);
  await promisify(exec)(command, {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

// Ubuntu's package of that name only points to a snap.
const isDebian = () => /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

export function launchChromium() {
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-quic',
      '--disable-gpu',
      // The whole browser would start its own toolbar's pages for each profile.
      '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIReloadButton,InitialWebUI',
    ],
  });
}
