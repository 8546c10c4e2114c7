import type { SSRResult } from 'astro';
import { contentQuery, type ContentResult } from '../../core/query.ts';
import { runQuery } from './run-query.ts';
import { rewriteContent, rewriteMdx, type AstroComponentFactory } from './astro-runtime.ts';
import { finish, finishStatic, missingContent } from './finish.ts';

// The exports of each Markdown and MDX module that has marks go through these.

const loadPatcher = () => import('../../core/apply-patches.ts');

const resultFor = (file: string) =>
  runQuery<ContentResult>(contentQuery(file, true), missingContent(file));

const finisher = (file: string) => async (result: SSRResult, html: string) =>
  finish(result, html, await resultFor(file), loadPatcher);

export const wrapMarkdown = (file: string, Content: AstroComponentFactory) =>
  rewriteContent(Content, { body: finisher(file) });

export const wrapMdx = (file: string, Content: (props: object) => unknown) =>
  rewriteMdx(Content, finisher(file));

export const wrapHtml = (file: string, compiledContent: () => Promise<string>) => async () =>
  finishStatic(await compiledContent(), await resultFor(file), loadPatcher);
