# After an interruption, the same command carries on.
rerun-incomplete: true
# The workflow takes a lock of its own, which dies with the process (patchselect/pipeline/lock.py).
nolock: true
show-failed-logs: true
# A bar or a line for each job (src/snakemake_logger_plugin_patchselect).
logger: patchselect
# The default scheduler starts a solver for every decision, which costs more than these jobs gain.
scheduler: greedy
# All but the source cache, which then lies in .snakemake/ and needs no writable home.
shared-fs-usage:
  - persistence
  - input-output
  - software-deployment
  - software-deployment-cache
  - sources
  - storage-local-copies
