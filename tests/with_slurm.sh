#!/usr/bin/env bash
# Run a command beside a one-node Slurm on loopback. Needs root and Debian's slurm-wlm, munge and
# iproute2. Private namespaces keep the configuration, the ports and the daemons off the host.
set -euo pipefail
if [ "${1-}" != --inside ]; then
  exec unshare --mount --net --pid --fork --mount-proc --kill-child bash "$0" --inside "$@"
fi
shift
ip link set lo up
ip address add 127.0.0.2/8 dev lo # name lookup ignores a machine that has only 127.0.0.1
for folder in /etc/slurm /etc/munge /run /var/spool /var/log /var/lib/munge; do
  mount -t tmpfs -o mode=755 tmpfs "$folder"
done
mkdir -p /run/munge /var/log/munge /var/spool/slurmd
host=$(hostname -s)
# The executor plugin strips SLURM_* variables, so the file must be in its usual place.
cat >/etc/slurm/slurm.conf <<CONF
ClusterName=test
SlurmctldHost=$host(127.0.0.1)
SlurmUser=root
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
MinJobAge=3600
NodeName=$host NodeAddr=127.0.0.1 CPUs=2 RealMemory=8000
PartitionName=main Nodes=ALL Default=YES State=UP
CONF
mungekey --create
munged -F -f >/var/log/munged.out 2>&1 &
sleep 1
slurmctld -D >/var/log/slurmctld.out 2>&1 &
slurmd -D >/var/log/slurmd.out 2>&1 &
for _ in $(seq 30); do
  if sinfo --noheader 2>/dev/null | grep -q idle; then
    "$@"
    exit
  fi
  sleep 1
done
tail /var/log/*.out >&2
exit 1
