id: kettle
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
    default: plots
    answers: { plots: Plots, audio: Audio }
  name:
    text: Project name
    input: text
    default: my-app
    pattern: '[a-z0-9-]+'
results:
  - body: |
      ```sh
      kettle new {{name}} --compute {{gpu}} --with={{extras}}
      ```
  - when: { os: windows, gpu: cuda }
    body: Install the driver first.
