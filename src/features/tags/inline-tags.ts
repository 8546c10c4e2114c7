import { createMark, MARK_ATTRIBUTE } from '../../core/marks.ts';
import type { VisitorsFor } from '../../markdown/tree-editor.ts';

export const TAG_MARK = 'tag';

/** A published vault has each `#tag` of a note's text in this element. */
const START = '<span class="wf-tag">';
const WHOLE_TAG = new RegExp(`${START}(?=([^<]+)</span>)`, 'g');

const marked = (text: string) =>
  `${START.slice(0, -1)} ${MARK_ATTRIBUTE}="${createMark(TAG_MARK, [text])}">`;

/** Marks the tags in a page's text, which become links if they have a page when it renders. */
export const inlineTagVisitors: VisitorsFor = ({ text }) =>
  text.includes(START)
    ? {
        html(node, editor) {
          if (!node.value.includes(START)) return;
          // A link cannot hold another.
          for (let each = editor.parentOf(node); each; each = editor.parentOf(each))
            if (each.type === 'link' || each.type === 'linkReference') return;
          const [siblings, index] = editor.siblingsOf(node);
          const next = siblings[index + 1];
          const value =
            node.value === START && next?.type === 'text'
              ? marked(next.value)
              : node.value.replace(WHOLE_TAG, (_, name: string) => marked(name));
          editor.replace(node, [{ type: 'html', value }]);
        },
      }
    : undefined;
