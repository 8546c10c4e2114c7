import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { nameKey } from '../../../core/note-name.ts';
import { cleanText, decodeText } from '../../../core/text.ts';
import { Report } from '../../../core/diagnostic.ts';
import { withoutMd } from '../paths.ts';

/** The files in which Obsidian keeps the settings that affect pages. */
export const SETTINGS_FILES = {
  app: '.obsidian/app.json',
  templates: '.obsidian/templates.json',
  dailyNotes: '.obsidian/daily-notes.json',
  templater: '.obsidian/plugins/templater-obsidian/data.json',
};

/** Obsidian itself uses its defaults if a file is missing or damaged. */
function readSetting(vault: string, file: keyof typeof SETTINGS_FILES, key: string): unknown {
  try {
    const path = SETTINGS_FILES[file];
    const text = decodeText(readFileSync(join(vault, path)), path, new Report()) ?? '';
    return (JSON.parse(cleanText(text)) as Record<string, unknown>)[key];
  } catch {
    return undefined;
  }
}

export const hasStrictLineBreaks = (vault: string): boolean =>
  readSetting(vault, 'app', 'strictLineBreaks') === true;

/** Returns a test of whether a note is a template, or lies in a folder of templates. */
export function readTemplatePaths(vault: string): (path: string) => boolean {
  const prefixes = [
    readSetting(vault, 'templates', 'folder'),
    readSetting(vault, 'templater', 'templates_folder'),
    readSetting(vault, 'dailyNotes', 'template'),
  ]
    .filter((path) => typeof path === 'string')
    .map(toPrefix)
    .filter((prefix) => prefix !== '/');
  return (path) => prefixes.some((prefix) => toPrefix(path).startsWith(prefix));
}

const toPrefix = (path: string) => posix.normalize(`/${withoutMd(nameKey(path))}/`);
