export const QUESTIONS = `id: setup
questions:
  os: { text: System, answers: { linux: Linux, macos: macOS, windows: Windows } }
  gpu:
    text: GPU
    answers:
      none: { insert: { wheel: cpu } }
      cuda: { when: { os: { not: macos } }, insert: { wheel: cu118 } }
  my-app: { text: Name, input: text, default: demo }
`;

/** A fence that takes `QUESTIONS` from a file beside the page. It has two lines. */
export const PAGE_SELECTOR = '```selector src="./setup.selector.yaml" applyTo="page"\n```';
