import type { Element } from 'hast';
import { hasClass } from './hast.ts';

const UNSEEN_TAG = /^(script|style|template|noscript|dialog|button|svg|link|meta|base)$/;

/** The last is one of two pictures that differ only in their theme. */
const UNSEEN_CLASSES = ['sr-only', 'visually-hidden', 'sl-anchor-link', 'light:sl-hidden'];

const HIDING_STYLE = /(^|;)\s*(display\s*:\s*none|visibility\s*:\s*hidden)/i;

/** Whether an element is hidden, decorative, a control, or navigation that we add to the page. */
export function isUnseen(node: Element): boolean {
  const { hidden, role, ariaHidden, style, dataWayfinder, dataPagefindIgnore } = node.properties;
  // A reader can open any tab, and whatever the browser's search can reveal.
  if (hidden !== undefined && hidden !== false && hidden !== 'until-found')
    return role !== 'tabpanel';
  return (
    UNSEEN_TAG.test(node.tagName) ||
    UNSEEN_CLASSES.some((name) => hasClass(node, name)) ||
    isHiddenByClass(node) ||
    HIDING_STYLE.test(String(style ?? '')) ||
    (String(ariaHidden) === 'true' && !hasClass(node, 'starlight-aside__title')) ||
    (dataWayfinder !== undefined && dataPagefindIgnore !== undefined) ||
    node.properties.dataFootnoteBackref !== undefined
  );
}

/** The utility classes of Starlight and Tailwind, unless another shows it on some screens. */
function isHiddenByClass(node: Element): boolean {
  if (!hasClass(node, 'sl-hidden') && !hasClass(node, 'hidden')) return false;
  return !/:(sl-)?(block|flex|grid|inline)/.test(String(node.properties.className));
}
