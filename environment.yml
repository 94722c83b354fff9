# For conda users. The packages come from pyproject.toml, so the two cannot drift apart.
name: patchselect
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - pip
  - pip:
      - --constraint constraints.txt
      - --editable .[explore,gis]
