import { DomUtils, parseDocument } from 'htmlparser2';

/** The title and description of a page that has no front matter to give them. */
export function readHead(html: string): { title: string; description: string | undefined } {
  const document = parseDocument(html);
  const first = (name: string, parent = document.children) =>
    DomUtils.findOne((element) => element.name === name, parent);
  const title = first('h1', first('main')?.children) ?? first('title');
  const meta = DomUtils.findOne(
    ({ name, attribs }) => name === 'meta' && attribs.name === 'description',
    document.children,
  );
  return {
    title: title ? DomUtils.innerText(title).trim() : '',
    description: meta?.attribs.content,
  };
}
