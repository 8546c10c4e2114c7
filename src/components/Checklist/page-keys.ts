/**
 * Lists without an id share their page's record, so that adding or moving a whole list costs no
 * progress. An item that several of them have is told apart as twins within one list are.
 */
export function keysOnPage(form: HTMLFormElement): Map<string, string> {
  const owners = new Map<string, unknown[]>();
  const controls = document.querySelectorAll<HTMLInputElement>(
    '[data-stored-by="page"] .wf-control',
  );
  for (const { name, form: owner } of controls)
    owners.set(name, [...(owners.get(name) ?? []), owner]);

  const keys = new Map<string, string>();
  for (const [name, forms] of owners) {
    if (forms[1]) keys.set(name, `${name}~list${forms.indexOf(form) + 1}of${forms.length}`);
  }
  return keys;
}
