/** The requests whose page has rendered its backlinks. */
export const pagesWithBacklinks = new WeakSet<Request>();
