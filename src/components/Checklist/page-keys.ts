const BY_PAGE = '[data-stored-by="page"]';

/** The storage key of each item key, where the two differ. */
type Renamed = Map<string, string>;

/**
 * Lists without an id share their page's record, so that adding or moving a whole list costs no
 * progress. An item that is in several of them gets distinct keys, as duplicates in one list do.
 * The same is worked out for the items' former keys. The other lists are read from the page, because
 * each is a separate island that may not have hydrated yet.
 */
export function keysOnPage(form: HTMLElement): [current: Renamed, former: Renamed] {
  const controls = document.querySelectorAll<HTMLInputElement>(`${BY_PAGE} .wf-control`);

  function rename(keyOf: (control: HTMLInputElement) => string): Renamed {
    const owners = new Map<string, unknown[]>();
    for (const control of controls) {
      const key = keyOf(control);
      const owner = control.closest('[data-stored-by]');
      if (owner?.matches(BY_PAGE)) owners.set(key, [...(owners.get(key) ?? []), owner]);
    }
    const keys: Renamed = new Map();
    for (const [key, forms] of owners) {
      if (forms[1]) keys.set(key, `${key}~list${forms.indexOf(form) + 1}of${forms.length}`);
    }
    return keys;
  }

  return [rename(({ name }) => name), rename(({ name, dataset }) => dataset.formerKey ?? name)];
}
