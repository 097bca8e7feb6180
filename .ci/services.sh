# Gives the tests a browser and five servers. Sourced by .ci/run, which sets `work`.
#
# A server that TEST_<NAME>_URL names, or that answers on its usual port, is used as it is. Any other
# is installed with apt if need be, and run on a free port with its data in `work`, until the run ends.

service_pids=()

provide_services() {
  local name variable status=0
  has_chromium || apt_install chromium || status=1
  for name in postgres mariadb rabbitmq redis mqtt; do
    variable="TEST_${name^^}_URL"
    if [[ -n ${!variable:-} ]] || "has_$name" &>/dev/null; then
      echo "$name: already there"
    elif mkdir "$work/$name" && "start_$name" "$work/$name" "$(free_port)"; then
      echo "$name: started at ${!variable}"
    else
      echo "$name: could not be started. Start one and set $variable."
      tail -n 20 "$work/services.log"
      status=1
    fi
  done
  return $status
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

start_postgres() {
  local data=$1 port=$2 bin as_owner=()
  compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null || apt_install postgresql || return
  bin=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1)
  # It refuses to run as root.
  if ((EUID == 0)); then
    chmod o+x "$work" && chown postgres "$data" || return
    as_owner=(setpriv --reuid=postgres --regid=postgres --clear-groups)
  fi
  logged "${as_owner[@]}" "$bin/initdb" -D "$data" -U postgres -A trust -E UTF8 --no-sync || return
  launch "${as_owner[@]}" "$bin/postgres" -D "$data" -k "$data" -h 127.0.0.1 -p "$port"
  export TEST_POSTGRES_URL="postgres://postgres@127.0.0.1:$port/postgres"
  eventually "$bin/pg_isready" -h 127.0.0.1 -p "$port"
}

start_mariadb() {
  local data=$1 port=$2
  local options=(--no-defaults --user="$(id -un)" --datadir="$data")
  [[ -x /usr/sbin/mariadbd ]] || apt_install mariadb-server || return
  logged mariadb-install-db "${options[@]}" --auth-root-authentication-method=normal --skip-test-db || return
  launch /usr/sbin/mariadbd "${options[@]}" --socket="$data/socket" --character-set-server=utf8mb4 \
    --bind-address=127.0.0.1 --port="$port"
  export TEST_MARIADB_URL="mysql://root@127.0.0.1:$port"
  eventually listening "$port"
}

start_rabbitmq() {
  local data=$1 port=$2 server=/usr/lib/rabbitmq/bin/rabbitmq-server epmd_port
  [[ -x $server ]] || apt_install rabbitmq-server || return
  # Erlang would otherwise start a port mapper that outlives the run.
  epmd_port=$(free_port)
  launch epmd -address 127.0.0.1 -port "$epmd_port"
  eventually listening "$epmd_port" || return
  launch env HOME="$data" ERL_EPMD_PORT="$epmd_port" RABBITMQ_NODENAME=switchgear@localhost \
    RABBITMQ_NODE_IP_ADDRESS=127.0.0.1 RABBITMQ_NODE_PORT="$port" RABBITMQ_DIST_PORT="$(free_port)" \
    RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS='-kernel inet_dist_use_interface {127,0,0,1}' \
    RABBITMQ_CONF_ENV_FILE="$data/env" RABBITMQ_CONFIG_FILE="$data/config" RABBITMQ_LOGS=- \
    RABBITMQ_ENABLED_PLUGINS_FILE="$data/plugins" RABBITMQ_MNESIA_BASE="$data" \
    RABBITMQ_LOG_BASE="$data" "$server"
  export TEST_RABBITMQ_URL="amqp://guest:guest@127.0.0.1:$port"
  eventually listening "$port"
}

start_redis() {
  local data=$1 port=$2
  command -v redis-server >/dev/null || apt_install redis-server || return
  launch redis-server --bind 127.0.0.1 --port "$port" --dir "$data" --save ''
  export TEST_REDIS_URL="redis://127.0.0.1:$port"
  eventually listening "$port"
}

start_mqtt() {
  local data=$1 port=$2
  [[ -x /usr/sbin/mosquitto ]] || apt_install mosquitto || return
  printf 'listener %s 127.0.0.1\nallow_anonymous true\n' "$port" >"$data/config"
  launch /usr/sbin/mosquitto -c "$data/config"
  export TEST_MQTT_URL="mqtt://127.0.0.1:$port"
  eventually listening "$port"
}

apt_install() {
  local apt=(env DEBIAN_FRONTEND=noninteractive NEEDRESTART_SUSPEND=1 apt-get -qq)
  ((EUID == 0)) || apt=(sudo -n "${apt[@]}")
  "${apt[@]}" update && "${apt[@]}" install --no-install-recommends "$@"
}

logged() { "$@" &>>"$work/services.log"; }

launch() {
  "$@" &>>"$work/services.log" &
  service_pids+=($!)
}

listening() { (: <>"/dev/tcp/127.0.0.1/$1"); }

eventually() {
  local deadline=$((SECONDS + 120))
  until "$@" &>/dev/null; do
    ((SECONDS < deadline)) || return 1
    sleep 0.5
  done
}

free_port() {
  node -e 'const server = net.createServer().listen(0, "127.0.0.1", () => {
    console.log(`${server.address().port}`);
    server.close();
  })'
}
