#!/usr/bin/env bash
# Installs Debian packages, as root, without starting, restarting or stopping any service.
set -euo pipefail
export DEBIAN_FRONTEND=noninteractive NEEDRESTART_SUSPEND=1

# A package's scripts ask this program before they touch a service, and 101 means no.
policy=/usr/sbin/policy-rc.d
if ! grep -qsx 'exit 101' "$policy"; then
  saved=$policy.before-switchgear
  [[ ! -e $policy ]] || mv "$policy" "$saved"
  trap 'rm -f "$policy"; [[ ! -e $saved ]] || mv "$saved" "$policy"' EXIT
  printf '#!/bin/sh\nexit 101\n' >"$policy"
  chmod 755 "$policy"
fi

options=(--no-install-recommends --no-upgrade)
# MariaDB replaces MySQL, which is acceptable only on a runner that is thrown away.
[[ -n ${GITHUB_ACTIONS:-} ]] || options+=(--no-remove)

apt-get -qq update
apt-get -qq install "${options[@]}" "$@"
