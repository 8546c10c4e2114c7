// What a drawing may hold: what D2 writes, and harmless HTML in Markdown labels.

const words = (text: string) => new Set(text.trim().split(/\s+/));

export const SVG_ELEMENTS = words(`
  svg g a use defs title text tspan rect circle ellipse line path polygon polyline image foreignObject
  marker mask clipPath pattern linearGradient radialGradient stop
  filter feBlend feComposite feFlood feGaussianBlur feOffset`);

export const HTML_ELEMENTS = words(`
  div p span a img br hr h1 h2 h3 h4 h5 h6 blockquote pre ul ol li dl dt dd details summary center
  table caption thead tbody tfoot tr th td
  abbr b cite code del dfn em i ins kbd mark q s samp small strong sub sup tt u var`);

export const VOID_ELEMENTS = words('img br hr');

/** Outside a table of their own, these would close a cell of the page's. */
export const TABLE_ELEMENTS = words('caption thead tbody tfoot tr th td');

/** These elements are removed with their text. Other unknown elements keep their text. */
export const CODE_ELEMENTS = words('script style template iframe object noscript svg');

export const ATTRIBUTES = words(`
  id class style transform viewBox preserveAspectRatio overflow
  x y x1 x2 y1 y2 dx dy cx cy fx fy r rx ry width height d points
  color opacity fill fill-opacity fill-rule clip-path clip-rule mask filter
  stroke stroke-width stroke-opacity stroke-linecap stroke-linejoin stroke-miterlimit
  stroke-dasharray stroke-dashoffset marker-start marker-end
  font-size font-family font-style font-weight text-anchor text-decoration dominant-baseline
  markerWidth markerHeight markerUnits refX refY orient maskUnits patternUnits patternTransform
  patternContentUnits gradientUnits gradientTransform offset stop-color stop-opacity
  in in2 result mode operator stdDeviation flood-color flood-opacity
  alt title align colspan rowspan start open dir lang`);

/** Attributes that hold text for people, and never CSS. */
export const TEXT_ATTRIBUTES = words('alt title class');

/** Left out with no warning: D2 writes them, and they change nothing in a browser. */
export const NEEDLESS_ATTRIBUTE =
  /^(xmlns(:\w+)?|xml:space|data-[\w-]+|role|focusable|requiredFeatures)$/;

/** None of these can fetch anything. `url()` has a rule of its own. */
export const CSS_FUNCTIONS = words(`
  var calc min max clamp rgb rgba hsl hsla oklch color-mix drop-shadow blur
  linear-gradient radial-gradient cubic-bezier steps
  matrix translate translatex translatey scale rotate skewx skewy`);
