site_name: lugen
theme:
  name: readthedocs
  highlightjs: false
use_directory_urls: false
validation:
  anchors: warn
  omitted_files: warn
plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          options:
            show_root_heading: true
            show_source: false
            heading_level: 3
            inherited_members: false
nav:
  - index.md
  - Tutorials: [tutorial-earthquake.md, tutorial.md, tutorial-hazard.md]
  - Guides:
      - tsunamis.md
      - forcing.md
      - floods.md
      - weather.md
      - tracers.md
      - drifters.md
      - nests.md
      - choosing.md
      - scores.md
      - multifidelity.md
      - hazard.md
      - assimilation.md
      - results.md
      - simulation.md
      - clusters.md
      - own-equations.md
      - own-noise.md
      - troubleshooting.md
  - Reference: [case.md, inputs.md, combinations.md, commands.md, api.md, methods.md]
  - Evidence: [validation.md, studies.md, performance.md]
  - architecture.md
