// Small pieces of HTML that stand inside a page's Markdown.
import { escapeHtml } from '../../../core/escape.ts';
import { readImageLabel } from '../../../core/image-label.ts';
import { satteri } from './libraries.ts';

export interface Size {
  width?: string;
  height?: string;
}

/** Takes `240` or `240x120` off the end of a description. */
export function splitSize(label: string): Size & { alt: string } {
  const { alt, width, height } = readImageLabel('', label.replace(/(?<=\d) ?x ?(?=\d+ ?$)/, 'x'));
  return { alt, width: width?.toString(), height: height?.toString() };
}

// A pipe would end a table's cell, even inside a tag.
export const attribute = (name: string, value: string | undefined): string =>
  value === undefined ? '' : ` ${name}="${escapeHtml(value).replaceAll('|', '&#124;')}"`;

/** Text that stays as it is between inline tags, where Markdown is still read, and in HTML blocks. */
export const inertText = (text: string): string =>
  text.replace(/[!-/:-@[-`{-~\n]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Alone on a line, a bare tag would start an HTML block, and hide the Markdown below it. */
export const wrapMedia = (html: string, classes: string[] = [], attributes = ''): string =>
  `<span class="${['wf-media', ...classes].join(' ')}"${attributes}>${html}</span>`;

export function sizeAttributes({ width, height }: Size): string {
  return attribute('width', width) + attribute('height', height);
}

export function image(url: string, alt: string, size: Size, classes: string[] = []): string {
  const attributes = attribute('src', url) + attribute('alt', alt) + sizeAttributes(size);
  const sized = size.height ? ['wf-media-sized'] : [];
  return wrapMedia(`<img${attributes} loading="lazy">`, [...classes, ...sized]);
}

export function player(kind: string, url: string, name: string, size: Size, preload: string) {
  const attributes = attribute('src', url) + attribute('aria-label', name) + sizeAttributes(size);
  const html = `<${kind}${attributes} controls preload="${preload}"></${kind}>`;
  return wrapMedia(html, size.height && kind === 'video' ? ['wf-media-sized'] : []);
}

export const highlight = (markdown: string): string => `<mark class="wf-mark">${markdown}</mark>`;

/** It does not name the file, since an unpublished file's name may be private. */
export const placeholder = (what: string): string =>
  `<span class="wf-placeholder">This ${what} can only be viewed in Obsidian.</span>`;

/** Compiles one line of Markdown, for a place where the site would not. */
export function inlineHtml(markdown: string): string {
  // The tags around it keep the line from being read as a list, a heading or a definition.
  const { html } = satteri().markdownToHtml(`<i></i>${markdown}<i></i>`) as { html: string };
  return html.trim().slice('<p><i></i>'.length, -'<i></i></p>'.length);
}
