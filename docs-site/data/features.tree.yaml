id: start
scope: starlight-wayfinder
rootQuestion: goal
questions:
  goal:
    text: What do you want to do?
    whyAsk: Each feature works on its own, so start with the one that you need.
    answers:
      guide:
        value: Guide my readers
        hint: With wizards, checklists and diagrams
        nextQuestion: reader
      connect:
        value: Connect my pages
        hint: With wikilinks, backlinks and tags
        nextQuestion: editor
      agents:
        value: Serve AI agents
        hint: With llms.txt, Markdown and JSON
        outcome:
          id: agents
          label: This is on by default
          description: The build writes a list of your public pages, a Markdown copy of each, and a JSON catalogue of your trees.
          path: /llms.txt
          link: { href: ../content/docs/guides/agents.md, label: Output for agents }
      check:
        value: Catch mistakes early
        hint: In CI, without building the site
        outcome:
          id: check
          label: Run the check command
          description: It lists the problems in your trees, data files and wikilinks, with the line of each.
          path: npx wayfinder check
          link: { href: ../content/docs/reference/commands.md, label: Commands }
  reader:
    text: What does your reader need?
    whyAsk: Each component solves a different problem.
    answers:
      choose:
        value: To choose an option or solve a problem
        outcome:
          id: tree
          label: Write a decision tree
          description: Write a wizard like this one in Markdown, YAML, Mermaid or TypeScript.
          link: { href: ../content/docs/components/decision-tree.mdx, label: Decision tree }
      build:
        value: To get the right command for their setup
        outcome:
          id: selector
          label: Write a selector
          description: It builds a command or instructions from several answers at once.
          link: { href: ../content/docs/components/selector.mdx, label: Selector }
      track:
        value: To keep track of steps
        outcome:
          id: checklist
          label: Write a checklist
          description: Write a Markdown task list, and each reader's browser remembers their progress.
          link: { href: ../content/docs/components/checklist.mdx, label: Checklist }
      nest:
        value: To explore a file tree
        outcome:
          id: hierarchy
          label: Write a hierarchy
          description: It shows folders or any other nested items as a list that folds.
          link: { href: ../content/docs/components/hierarchy.mdx, label: Hierarchy }
      relate:
        value: To see how parts connect
        outcome:
          id: d2
          label: Draw a D2 diagram
          description: The build draws it from text, in light and dark themes.
          link: { href: ../content/docs/guides/diagrams.mdx, label: Diagrams }
  editor:
    text: Where do you write?
    whyAsk: Pages that are written elsewhere have to be converted or moved.
    answers:
      docs:
        value: In the site's docs folder
        outcome:
          id: wikilinks
          label: Use wikilinks
          description: Write `[[page]]` to link to a page by its name. You can also turn on link previews, a link graph and tag pages.
          link: { href: ../content/docs/guides/wikilinks.md, label: Wikilinks and backlinks }
      obsidian:
        value: In Obsidian
        outcome:
          id: obsidian
          label: Publish your vault
          description: Save a note, and see it on the site.
          link: { href: ../content/docs/guides/obsidian.md, label: Obsidian }
      hugo:
        value: In a Hugo site that I want to move
        outcome:
          id: hugo
          label: Move your content to Starlight
          description: Wayfinder reads the wikilinks and fences of some Hugo tools without changes.
          link: { href: ../content/docs/guides/from-hugo.md, label: Coming from Hugo }
