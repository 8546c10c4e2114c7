import { attribute, type Size } from './html.ts';

// The frame's own page has no stylesheet, so its button is drawn with SVG attributes.
const PLAY_BUTTON =
  '<svg viewBox="0 0 320 176" width="100%" aria-hidden="true"><rect width="320" height="176" fill="transparent"/><circle cx="160" cy="86" r="22" fill="#fff"/><path d="m154 76 17 10-17 10z" fill="#17181c"/></svg>';

/**
 * A frame that holds only a link to YouTube's player. Following the link loads the player into the
 * frame, so nothing is requested before that, and no script is needed.
 */
export function youtubeFrame(url: URL, name: string, { width }: Size): string | undefined {
  const id = videoId(url);
  if (!id) return undefined;
  const start = seconds(url.searchParams.get('t') ?? url.searchParams.get('start') ?? '');
  const source = `https://www.youtube-nocookie.com/embed/${id}?autoplay=1${start ? `&start=${start}` : ''}`;
  const title = name || 'YouTube';
  const page = `<a${attribute('href', source)}${attribute('aria-label', `Play: ${title}`)}>${PLAY_BUTTON}</a>`;
  const attributes =
    attribute('title', title) + attribute('width', width) + attribute('srcdoc', page);
  return `<iframe${attributes} allow="autoplay; encrypted-media; fullscreen; picture-in-picture" scrolling="no"></iframe>`;
}

function videoId({ hostname, pathname, searchParams }: URL): string | undefined {
  const isLong = /^(?:(?:www|m|music)\.)?youtube(?:-nocookie)?\.com$/.test(hostname);
  if (!isLong && hostname !== 'youtu.be') return undefined;
  const id = isLong
    ? (/^\/(?:embed|shorts|live)\/([^/]+)/.exec(pathname)?.[1] ?? searchParams.get('v'))
    : pathname.slice(1);
  return id && /^[\w-]{11}$/.test(id) && id !== 'videoseries' ? id : undefined;
}

/** Reads `90`, `90s` or `1h2m3s`. */
function seconds(time: string): number {
  const [, hours = 0, minutes = 0, rest = 0] =
    /^(?:(\d{1,3})h)?(?:(\d{1,4})m)?(?:(\d{1,6})s?)?$/.exec(time) ?? [];
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(rest);
}
