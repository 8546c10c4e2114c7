export const INSTALL_YAML = `id: install
scope: installation
questions:
  os:
    text: Your system
    detect: os
    answers: { linux: Linux, macos: macOS, windows: Windows }
  gpu:
    text: Compute
    answers:
      cpu: CPU only
      cuda: { value: CUDA 12, insert: cu12, when: { os: [linux, windows] } }
  extras:
    text: Extras
    multiple: true
    join: ','
    answers: { plots: Plots, audio: Audio }
  name:
    text: Project name
    input: text
    default: my-app
    pattern: '[a-z0-9-]+'
results:
  - body: |
      \`\`\`sh
      kettle new {{name}} --compute {{gpu}} --with={{extras}}
      \`\`\`
  - when: { os: windows, gpu: cuda }
    body: Install the café’s driver first.
`;

/** Uses a dropdown, inserts that are maps or name earlier questions, and a required confirmation. */
export const PICKER_YAML = `id: pick
questions:
  release: { text: Release, control: select, answers: { '2.0': { hint: Stable }, '1.0': Old } }
  gpu:
    text: GPU
    answers:
      cuda: { value: CUDA, insert: { wheel: cu118, conda: 'cuda={{release}} ' } }
      cpu: CPU
  tools:
    text: Tools
    multiple: true
    required: true
    answers:
      lid: { value: Lid, insert: 'lid={{release}}' }
      spout: Spout
      none: { value: None of these, insert: '', exclusive: true }
results:
  - body: get {{gpu.wheel}} {{gpu.conda}}[{{tools}}]
  - when: [{ tools: { all: [lid, spout] } }, { release: '1.0', gpu: cpu }]
    body: ' Slow.'
`;

/** Two-way questions with a result for each answer: 2^count combinations. */
export function twoWayYaml(count) {
  const ids = Array.from({ length: count }, (_, n) => `q${n}`);
  const questions = ids.map((id) => `  ${id}: { text: Question ${id}, answers: [a, b] }`);
  const results = ids.flatMap((id) =>
    ['a', 'b'].map((key) => `  - { when: { ${id}: ${key} }, body: "${id} is {{${id}}}." }`),
  );
  return `id: many\nquestions:\n${questions.join('\n')}\nresults:\n${results.join('\n')}\n`;
}

export const selectorFence = (yaml, attributes = '') =>
  `\`\`\`\`selector ${attributes}\n${yaml}\`\`\`\`\n`;
