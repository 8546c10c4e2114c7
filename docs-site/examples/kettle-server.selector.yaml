id: server
scope: installation
questions:
  os:
    text: Your system
    detect: os
    remember: true
    answers: { linux: Linux, macos: macOS, windows: Windows }
  method:
    text: Install with
    answers:
      pip: { value: pip, hint: Python 3.11 or later }
      brew: { value: Homebrew, when: { os: { not: windows } } }
      docker: { value: Docker, hint: Best for servers }
  gpu:
    text: Compute
    answers:
      cpu: CPU only
      cuda:
        value: CUDA 12
        insert: cu12
        hint: NVIDIA cards
        when: { os: [linux, windows], method: [pip, docker] }
      metal:
        value: Metal
        hint: Apple silicon
        when: { os: macos, method: { not: docker } }
  extras:
    text: Extras
    multiple: true
    default: dashboard
    answers:
      dashboard: { value: Dashboard, insert: --with dashboard }
      metrics: { value: Metrics, insert: --with metrics }
      audio: { value: Audio models, insert: --with audio }
  name:
    text: Project name
    whyAsk: Use lowercase letters, digits and hyphens.
    input: text
    default: my-app
    pattern: '[a-z0-9-]+'
  port:
    text: Port
    input: number
    default: 8080
    min: 1
    max: 65535
    pattern: '\d+'
results:
  - id: driver
    when: { gpu: cuda }
    body: |
      :::caution[Install the driver first]
      `nvidia-smi` must report CUDA 12 or later before you continue.
      :::
  - id: pip
    when: { method: pip, os: { not: windows } }
    body: |
      Install Kettle in a virtual environment:

      ```sh
      python3 -m venv .venv && source .venv/bin/activate
      pip install "kettle[{{gpu}}]"
      ```
  - id: pip-windows
    when: { method: pip, os: windows }
    body: |
      Install Kettle in a virtual environment:

      ```powershell
      py -m venv .venv; .venv\Scripts\Activate.ps1
      pip install "kettle[{{gpu}}]"
      ```
  - id: brew
    when: { method: brew }
    body: |
      Install Kettle:

      ```sh
      brew install kettle-{{gpu}}
      ```
  - id: start
    when: { method: { not: docker } }
    body: |
      Create **{{name}}** and start it:

      ```sh
      kettle new {{name}} {{extras}}
      kettle serve {{name}} --port {{port}}
      ```
  - id: docker
    when: { method: docker }
    body: |
      Save this file, and run `docker compose up`:

      ```yaml title="{{name}}/compose.yaml"
      services:
        {{name}}:
          image: kettle:{{gpu}}
          command: serve {{extras}}
          ports: ['{{port}}:8080']
      ```
  - id: docker-gpu
    when: { method: docker, gpu: cuda }
    body: 'Add `gpus: all` to the service, so that the container can use your card.'
  - id: low-port
    when: { os: linux, port: { max: 1023 } }
    body: |
      :::note
      Port {{port}} needs root privileges on Linux. Ports from 1024 do not.
      :::
  - id: dashboard
    when: { extras: dashboard }
    body: The dashboard is then at `http://localhost:{{port}}/dashboard`.
