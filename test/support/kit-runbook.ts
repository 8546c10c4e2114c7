/** A checklist with every form that the Markdown reader knows. */
export const RUNBOOK = `Allow an hour.

## Before

Work on a copy.

1. [ ] Install the café {#install}

   Run this:

   \`\`\`sh
   npm ci
   \`\`\`

1. [x] Read the log <!-- a note -->
   - errors first
   - then warnings

<!--
- [ ] Not an item
-->

**After the release**

3. [ ] Announce it
   a. [ ] By mail
   b. [ ] By chat

   Wait for replies.

Repeat from step 1 if it fails.
`;
