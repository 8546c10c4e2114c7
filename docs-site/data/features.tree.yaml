id: start
scope: starlight-wayfinder
rootQuestion: goal
questions:
  goal:
    text: What do you want to do?
    whyAsk: Each feature works alone, so start with the one you need.
    answers:
      guide:
        value: Guide my readers
        hint: To a choice, through a task, around a structure
        nextQuestion: reader
      connect:
        value: Connect my pages
        hint: With links that survive a move
        nextQuestion: editor
      agents:
        value: Serve AI agents
        hint: With Markdown and JSON, and no script
        outcome:
          id: agents
          label: It is on already
          description: Every page has a Markdown twin, and every tree is in a catalogue.
          path: /wayfinder/index.json
          link: { href: ../content/docs/guides/agents.md, label: Output for agents }
      check:
        value: Catch mistakes early
        hint: In CI, with no site build
        outcome:
          id: check
          label: Run the checks alone
          description: It lists every fault in fences, data files and wikilinks, each with its line.
          path: npx wayfinder check
          link: { href: ../content/docs/reference/commands.md, label: Commands }
  reader:
    text: What does your reader need?
    whyAsk: Each component suits one kind of need.
    answers:
      choose:
        value: To choose between options
        outcome:
          id: tree
          label: Write a decision tree
          description: A wizard like this one, from a YAML fence or a typed data file.
          link: { href: ../content/docs/components/decision-tree.mdx, label: Decision tree }
      track:
        value: To keep track of steps
        outcome:
          id: checklist
          label: Write a checklist
          description: Markdown task items, whose progress the reader's browser keeps.
          link: { href: ../content/docs/components/checklist.mdx, label: Checklist }
      nest:
        value: To see what is inside what
        outcome:
          id: hierarchy
          label: Write a hierarchy
          description: Folders, exceptions or any other nesting, with no script.
          link: { href: ../content/docs/components/hierarchy.mdx, label: Hierarchy }
      relate:
        value: To see how parts connect
        outcome:
          id: d2
          label: Draw a D2 diagram
          description: The build draws it from its source, for both themes.
          link: { href: ../content/docs/guides/diagrams.mdx, label: Diagrams }
  editor:
    text: Where do you write?
    whyAsk: A vault needs converting, and a docs folder does not.
    answers:
      docs:
        value: In the site's docs folder
        outcome:
          id: wikilinks
          label: Use wikilinks
          description: Write `[[page]]`, and get a right link and a backlink.
          link: { href: ../content/docs/guides/wikilinks.md, label: Wikilinks and backlinks }
      obsidian:
        value: In Obsidian
        outcome:
          id: obsidian
          label: Publish your vault
          description: Save a note, and see it on the site.
          link: { href: ../content/docs/guides/obsidian.md, label: Obsidian }
      hugo:
        value: In Hugo, until now
        outcome:
          id: hugo
          label: Bring your content as it is
          description: SmartLink's options, obsdconv's flags and the Redis docs' fences carry over.
          link: { href: ../content/docs/guides/from-hugo.md, label: Coming from Hugo }
