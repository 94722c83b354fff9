# Needs the `slurm` extra. See docs/how-to/cluster.md.
executor: slurm
jobs: 100
latency-wait: 60
# Without accounting there is no sacct, and Snakemake would wait for ever.
slurm-status-command: squeue
slurm-init-seconds-before-status-checks: 2
# default-resources:
#   slurm_account: my_account
#   slurm_partition: my_partition
