import type { Report } from '../../../core/diagnostic.ts';
import { isNote } from '../paths.ts';
import {
  escapeDestination,
  escapeLine,
  escapeMarkdown,
  withoutComments,
} from '../syntax/escape.ts';
import type { Link, Wikilink } from '../syntax/tokens.ts';
import { parseAddress } from '../vault/address.ts';
import { defaultLabel } from '../vault/findings.ts';
import type { ScannedNote } from '../vault/note.ts';
import { bareName, type Vault } from '../vault/vault.ts';
import type { VaultFile } from '../vault/walk.ts';
import { formatAnchor, formatPath } from './destination.ts';

/** Turns one note's links into standard Markdown. Without `link`, it only hides private notes. */
export class LinkWriter {
  /** The attachments that the note uses. */
  readonly used = new Set<VaultFile>();
  readonly #scanned: ScannedNote;
  readonly #vault: Vault;
  readonly #report: Report;
  #shownNames: Set<string> | undefined;

  constructor(scanned: ScannedNote, vault: Vault, report: Report) {
    this.#scanned = scanned;
    this.#vault = vault;
    this.#report = report;
  }

  wikilink(token: Wikilink): string | undefined {
    const { settings } = this.#vault;
    const { name, fragments, embed } = token;
    const file = name ? this.#find(name) : this.#scanned.note;
    const isHidden = settings.selective && (!file || this.#vault.isPrivate(file));
    const label = token.label
      ? escapeLabel(token.label)
      : escapeMarkdown(isHidden ? bareName(name) : defaultLabel(token));
    if (file && isHidden) {
      const text = token.label ? label : escapeLine(bareName(name));
      return this.#private(token, name, file, text);
    }
    if (!settings.link) return isHidden && name.includes('/') ? label : undefined;

    const last = isHidden ? undefined : fragments.at(-1);
    const anchor = last && `#${escapeDestination(formatAnchor(last, settings.formatAnchor))}`;
    return `${embed ? '!' : ''}[${label}](${this.#path(token, name, file)}${anchor ?? ''})`;
  }

  link(token: Link, label: string): string | undefined {
    const { link, selective, cmmt } = this.#vault.settings;
    const { text, note } = this.#scanned;
    const write = (destination: string) =>
      `${token.embed ? '!' : ''}[${label.trim()}]${cmmt ? withoutComments(destination) : destination}`;
    const address = parseAddress(token.url);
    const file = address?.name ? this.#find(address.name, true) : note;
    if (address && file && this.#vault.isPrivate(file)) {
      return this.#private(token, address.name, file, label.trim());
    }
    // A path from the root that is not in the vault belongs to the site.
    const isForeign = !address || (!file && address.name.startsWith('/'));
    if (!link) return selective && !file && !isForeign && isNote(address.name) ? label : undefined;
    if (isForeign) return write(text.slice(token.label.end + 1, token.end));
    const fragment = file || !selective ? address.fragments.at(-1) : undefined;
    const anchor = fragment === undefined ? '' : `#${escapeDestination(fragment)}`;
    return write(`(${this.#path(token, address.name, file)}${anchor}${token.title})`);
  }

  /** Notes the attachment that a URL names, and tells whether it names a private note. */
  isPrivateUrl(url: string, at: number): boolean {
    const name = parseAddress(url)?.name;
    const file = name ? this.#find(name, true) : undefined;
    if (!name || !file || !this.#vault.isPrivate(file)) return false;
    this.#vault.reportUnpublished(file, name, this.#scanned.locate(at), this.#report);
    return true;
  }

  #find(name: string, isUrl = false): VaultFile | undefined {
    const { names, settings } = this.#vault;
    const { note } = this.#scanned;
    const file = names.find(name, note);
    if (!settings.selective) return file;
    // A URL that is left as written is followed from its own folder.
    const near = isUrl && !settings.link ? names.find(`./${name}`, note) : undefined;
    const found = near ?? file;
    if (found && !isNote(found.path) && !this.#vault.isPrivate(found)) this.used.add(found);
    return found;
  }

  #path(token: Link | Wikilink, name: string, file: VaultFile | undefined): string {
    const { settings } = this.#vault;
    if (!file) {
      this.#vault.reportUnresolved(name, this.#scanned.locate(token.start), this.#report);
      return '';
    }
    if (!name && !settings.formatLink) return '';
    const isOutside = file.path.startsWith('../');
    return formatPath((isOutside && file.targetPath) || file.path, settings);
  }

  /**
   * A link to a private note becomes its label. It stays a link, as obsdconv has it, only where
   * its path is no more than a name that this note shows to its readers anyway.
   */
  #private(token: Link | Wikilink, name: string, file: VaultFile, label: string) {
    const { locate, tokens } = this.#scanned;
    this.#vault.reportUnpublished(file, name, locate(token.start), this.#report);
    if (token.embed) return '';
    this.#shownNames ??= new Set(
      tokens.flatMap((each) =>
        each.kind === 'wikilink' && !each.embed && !each.label ? `${each.name}.md` : [],
      ),
    );
    const revealsNothing = !file.path.includes('/') && this.#shownNames.has(file.path);
    if (!revealsNothing) return label;
    return this.#vault.settings.link ? `[${label}](${this.#path(token, name, file)})` : undefined;
  }
}

/** A label keeps its Markdown, but must not end the link or a table's cell. */
const escapeLabel = (label: string) =>
  label.replace(/\\.|([\\[\]|])/g, (all, bare) => (bare ? `\\${all}` : all));
