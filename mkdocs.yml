# `make docs` builds the manual into site/. docs/site/hooks.py gathers its pages.
site_name: patchselect
docs_dir: docs/site
exclude_docs: "*.py\n__pycache__/"
use_directory_urls: false
hooks: [docs/site/hooks.py]
extra_css: [extra.css]

theme:
  name: material
  font: false
  features: [content.code.copy, navigation.sections, navigation.footer]

plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [src]
          options:
            docstring_style: numpy
            docstring_section_style: list
            heading_level: 3
            members_order: source
            filters: ["!^_"]
            separate_signature: true
            merge_init_into_class: true
            show_bases: false
            show_root_heading: true
            show_root_full_path: false
            show_source: false

markdown_extensions:
  - md_in_html
  - tables
  - toc: {permalink: true, toc_depth: 3}
  - pymdownx.arithmatex: {generic: true}
  - pymdownx.escapeall
  - pymdownx.highlight
  - pymdownx.superfences

validation:
  anchors: warn
  omitted_files: warn
  unrecognized_links: warn

nav:
  - Home: README.md
  - docs/science.md
  - docs/tutorial.md
  - What replicates:
      - Gallery: figures/README.md
      - Schreiber, Hening and Nguyen:
          - The paper: papers/coess/README.md
          - Every claim: figures/coess/README.md
      - Holt and Barfield:
          - The paper: papers/holt_barfield/README.md
          - Every claim: figures/holt_barfield/README.md
      - Milchtaich:
          - The paper: papers/milchtaich/README.md
          - Every claim: figures/milchtaich/README.md
      - Schmidt et al.:
          - The paper: papers/schmidt/README.md
          - Every claim: figures/schmidt/README.md
      - Schreiber:
          - The paper: papers/schreiber/README.md
          - Every claim: figures/schreiber/README.md
      - docs/audit.md
      - docs/source-data.md
  - How to:
      - docs/how-to/change-a-parameter.md
      - docs/how-to/explore.md
      - docs/how-to/compare-with-the-paper.md
      - docs/how-to/your-own-landscape.md
      - docs/how-to/fit-a-census.md
      - docs/how-to/add-a-figure.md
      - docs/how-to/cluster.md
      - docs/how-to/add-a-rule.md
      - docs/how-to/import-the-workflow.md
  - Reference:
      - docs/reference/config.md
      - docs/reference/scenario.md
      - docs/reference/api.md
      - docs/reference/kit.md
      - docs/methods.md
      - docs/solver.md
      - docs/limits.md
      - docs/benchmarks.md
  - For maintainers:
      - CONTRIBUTING.md
      - docs/architecture.md
