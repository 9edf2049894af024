# shellcheck shell=bash
# A scratch folder, and servers that end with the script.

scratch=$(mktemp -d)
servers=()
export XDG_DATA_HOME=$scratch/data
trap 'kill "${servers[@]}" 2>/dev/null || true; rm -rf "$scratch"' EXIT

# Starts the program given on a free port of loopback, and sets $url.
serve() {
  local log
  log=$(mktemp -p "$scratch")
  "$@" --host 127.0.0.1 --port 0 >"$log" &
  servers+=($!)
  for _ in {1..100}; do
    url=$(grep -om1 'http://[0-9.:]*' "$log") && return
    sleep 0.1
  done
  echo "the server did not start: $*" >&2
  return 1
}

# The service at $url solves the paper's first dinner, has its pages with it, and keeps a group.
check_serves() {
  curl -fsS "$url/crossout" -d '{"morsels":[[1,2],[2,3],[3,1]],"first":"Alice"}' | grep -F '"scores":{"Alice":5,"Bob":2}'
  curl -fsS "$url/" "$url/assets/explore/main.js" "$url/docs/swagger-ui-bundle.js" >/dev/null
  curl -fsS "$url/groups" -d '{"players":["Ann","Ben"],"morsels":["house"]}' | grep -qF '"organiser"'
}
