/** Two questions; `brief` is reached from both. */
export const CACHE_YAML = `id: cache
scope: caching
rootQuestion: shared
questions:
  shared:
    text: Is the page the **same** for all?
    whyAsk: A shared cache holds one copy.
    answers:
      yes:
        value: Yes
        nextQuestion: changes
      no:
        value: No
        hint: It shows a name
        outcome:
          id: private
          label: Keep it private
          sentiment: negative
      unsure:
        value: Unsure
        outcome:
          id: brief
          label: Cache it briefly
          sentiment: indeterminate
  changes:
    text: How often does it change?
    whyAsk: That sets the lifetime.
    answers:
      never:
        value: Never
        outcome:
          id: forever
          label: Cache it for a year
          sentiment: positive
          description: See [the guide](/plain/).
          path: public/_headers
          tips:
            - Put a \`hash\` in its name.
          link: /plain/
      daily:
        value: Daily
        outcome:
          id: brief
          label: Cache it briefly
          sentiment: indeterminate
`;

export const treeWithId = (id) => CACHE_YAML.replace('id: cache', `id: ${id}`);

export const fence = (info, text = '') => `\`\`\`${info}\n${text}\`\`\`\n`;

export const indent = (text, margin) => text.replace(/^(?=.)/gm, margin);

/** A chain of questions whose two answers both lead to the next: 2^length paths. */
export function chainYaml(length) {
  const questions = Array.from({ length }, (_, n) => {
    const next = n + 1 < length ? `nextQuestion: q${n + 1}` : 'outcome: { id: end, label: End }';
    const answers = `{ a: { value: A, ${next} }, b: { value: B, ${next} } }`;
    return `  q${n}: { text: Question ${n}, whyAsk: Why, answers: ${answers} }`;
  });
  return `id: chain\nscope: test\nrootQuestion: q0\nquestions:\n${questions.join('\n')}\n`;
}
