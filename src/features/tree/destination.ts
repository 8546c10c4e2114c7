import { decodePath } from '../../core/url.ts';

/**
 * Names the page that an answer opens, such as `example.com/returns`. This is apart from the labels,
 * because the wizard's script loads the labels and has no use for this function.
 */
export const destinationName = (href: string): string =>
  decodePath(href.replace(/^(https?:\/\/|mailto:|tel:)|(?<=.)\?.*/gi, ''));
