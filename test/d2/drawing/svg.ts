import { JSDOM } from 'jsdom';

export const parseXml = (svg) => new JSDOM(svg, { contentType: 'image/svg+xml' }).window.document;
export const background = (svg) => [...svg.matchAll(/\.fill-N7\{fill:(#\w+)/g)].at(-1)[1];
export const isSketch = (svg) => svg.includes('sketch-overlay');
/** A drawing less the names that depend on its cache key. */
export const unnamed = (svg) => svg.replace(/wf-d2-[\da-f]{8}/g, '');
