# Gives the tests a browser, the servers' binaries and five shared servers. Sourced by .ci/run.
#
# A shared server that TEST_<NAME>_URL names, or that answers on its usual port, is used as it is.
# The testbed starts any other on a free port, until the run ends.

service_pids=()
# Inside the package, so that the bundles find its drivers.
testbed_cli=packages/testbed/node_modules/.cache/cli

provide_services() {
  local name variable status=0
  node_modules/.bin/esbuild packages/testbed/src/cli/*.ts --bundle --packages=external \
    --platform=node --format=esm --log-level=warning --outdir="$testbed_cli" \
    --out-extension:.js=.mjs || return
  install_missing || status=1
  for name in postgres mariadb rabbitmq redis mqtt; do
    variable="TEST_${name^^}_URL"
    if [[ -n ${!variable:-} ]] || "has_$name" &>/dev/null; then
      echo "$name: already there"
    elif start_service "$name" "$variable"; then
      echo "$name: started at ${!variable}"
    else
      echo "$name: could not be started. Start one and set $variable."
      status=1
    fi
  done
  return $status
}

start_service() {
  local name=$1 variable=$2 url
  read -r url < <(exec node "$testbed_cli/serve.mjs" "$name") || return
  service_pids+=($!)
  export "$variable=$url"
}

stop_services() {
  ((${#service_pids[@]} > 0)) || return 0
  kill "${service_pids[@]}"
  wait "${service_pids[@]}"
} 2>/dev/null

has_chromium() {
  [[ -n ${CHROMIUM_PATH:-} ]] ||
    command -v chromium chromium-browser google-chrome google-chrome-stable >/dev/null
}

# A database that wants a password is somebody's own, and of no use to the tests.
has_postgres() { psql -Xw postgres://postgres@127.0.0.1:5432/postgres -c 'select 1'; }
has_mariadb() { mariadb --no-defaults --protocol=tcp -h 127.0.0.1 -P 3306 -u root -e 'select 1'; }
has_rabbitmq() { listening 5672; }
has_redis() { listening 6379; }
has_mqtt() { listening 1883; }

listening() { (: <>"/dev/tcp/127.0.0.1/$1"); }

# The outage suite starts servers of its own, so it needs the binaries even of those that answer.
install_missing() {
  local packages install=(bash .ci/install-packages.sh)
  packages=$(node "$testbed_cli/missing-packages.mjs") || return
  has_chromium || packages+=" chromium"
  [[ -n $packages ]] || return 0
  ((EUID == 0)) || install=(sudo -n --preserve-env=GITHUB_ACTIONS "${install[@]}")
  # Unquoted, to make a word of each package.
  "${install[@]}" $packages
}
