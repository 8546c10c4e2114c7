id: cache
scope: caching
rootQuestion: shared
questions:
  shared:
    text: Do all readers see the same page?
    whyAsk: A shared cache holds one copy for everyone.
    answers:
      yes:
        value: Yes
        hint: Docs, images, scripts
        nextQuestion: changes
      no:
        value: No
        hint: It shows a name or a basket
        outcome:
          id: private
          label: Keep it out of shared caches
          sentiment: negative
          description: Mark the response as `private`.
  changes:
    text: Does its address change with its content?
    whyAsk: If so, a cached copy can never be stale.
    answers:
      yes:
        value: Yes
        outcome:
          id: forever
          label: Cache it for a year
          sentiment: positive
          path: public/_headers
          tips:
            - Add `immutable`, so that browsers do not ask again.
      no:
        value: No
        outcome:
          id: brief
          label: Cache it briefly
          sentiment: indeterminate
          description: Choose the longest time for which a stale page does no harm.
