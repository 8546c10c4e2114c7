id: setup
title: Make this tutorial yours
questions:
  os:
    text: Your system
    detect: os
    remember: true
    answers:
      linux: { value: Linux, insert: { config: ~/.config/kettle } }
      macos: { value: macOS, insert: { config: ~/Library/Application Support/kettle } }
      windows: { value: Windows, insert: { config: '%APPDATA%\kettle' } }
  manager:
    text: Package manager
    syncKey: pkg
    answers:
      npm: { insert: { exec: npx, run: npm run } }
      pnpm: { insert: { exec: pnpm exec, run: pnpm } }
      yarn: { value: Yarn, insert: { exec: yarn, run: yarn } }
  project:
    text: Project name
    whyAsk: Use lowercase letters, digits and hyphens.
    input: text
    pattern: '[a-z][a-z0-9-]*'
    default: my-app
    remember: true
