# shellcheck shell=bash
# Debian's PostgreSQL for the tests, in the scratch folder of lib.sh.

# Starts a server that takes TLS alone, on a free port of loopback, and exports where it is.
start_postgres() {
  # shellcheck disable=SC2154
  local folder=$scratch/postgres programs port
  programs=$(pg_config --bindir)
  port=$(free_port)
  chmod a+x "$scratch"
  mkdir "$folder"
  openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 -subj /CN=localhost \
    -keyout "$folder/server.key" -out "$folder/server.crt" 2>/dev/null
  echo 'hostssl all all 127.0.0.1/32 scram-sha-256' >"$folder/hba.conf"
  echo secret >"$folder/password"
  chown -R postgres "$folder"

  local as_postgres=(setpriv --reuid postgres --regid postgres --clear-groups env --chdir=/)
  "${as_postgres[@]}" "$programs/initdb" --no-sync --auth scram-sha-256 --pwfile "$folder/password" "$folder/data" >/dev/null
  mv "$folder"/server.{crt,key} "$folder/data"
  "${as_postgres[@]}" "$programs/postgres" -D "$folder/data" -h 127.0.0.1 -p "$port" -k '' -c ssl=on \
    -c "hba_file=$folder/hba.conf" 2>"$folder/log" &
  servers+=($!)
  export CROSSOUT_TEST_POSTGRES=postgres://postgres:secret@localhost:$port
  for _ in {1..100}; do
    pg_isready --quiet --host 127.0.0.1 --port "$port" && return
    sleep 0.1
  done
  cat "$folder/log" >&2
  return 1
}
