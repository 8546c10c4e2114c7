import { extensionOf } from '../paths.ts';

const KINDS = {
  image: 'png jpg jpeg webp avif gif svg bmp ico apng',
  audio: 'mp3 wav m4a ogg oga opus flac aac 3gp',
  video: 'mp4 webm ogv mov mkv m4v',
  pdf: 'pdf',
};

export type FileKind = keyof typeof KINDS | 'other';

export function kindOf(path: string): FileKind {
  const extension = extensionOf(path);
  const found = Object.entries(KINDS).find(([, list]) => list.split(' ').includes(extension));
  return (found?.[0] as FileKind | undefined) ?? 'other';
}
