/** The requests whose page has rendered its own graph. */
export const pagesWithGraph = new WeakSet<Request>();
