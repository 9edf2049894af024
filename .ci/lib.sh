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

free_port() {
  python3 -c 'import socket; print(socket.create_server(("127.0.0.1", 0)).getsockname()[1])'
}

# Prints the text of the field named, from the JSON on standard input.
field() {
  sed "s/.*\"$1\":\"\([^\"]*\)\".*/\1/"
}

# The service at $url takes a group of two from its invitations to a payment.
check_runs_a_group() {
  local made group name token
  local -A bids=([Ann]=900 [Ben]=700)
  made=$(curl -fsS "$url/groups" -d '{"players":["Ann","Ben"],"morsels":["house"],"terms":{"money":"bids"}}')
  group=$url/groups/$(field id <<<"$made")
  for name in "${!bids[@]}"; do
    token=$(curl -fsS -X POST "$group/join" -H "Group-Token: $(field "$name" <<<"$made")" | field token)
    curl -fsS -X PUT "$group/values" -H "Group-Token: $token" -d "{\"utilities\":{\"house\":${bids[$name]}}}" >/dev/null
  done
  curl -fsS -X POST "$group/close" -H "Group-Token: $(field organiser <<<"$made")" |
    grep -oF '{"from":"Ann","to":"Ben","amount":450}'
}

# The service at $url solves the paper's first dinner, has its pages with it, settles, divides a rent and runs a group.
check_serves() {
  local table=$'Room,Ann,Ben\nLarge,700,600\nSmall,300,400\n' csv='Content-Type: text/csv' path
  curl -fsS "$url/crossout" -d '{"morsels":[[1,2],[2,3],[3,1]],"first":"Alice"}' | grep -F '"scores":{"Alice":5,"Bob":2}'
  # One at a time, since curl's status is that of its last URL.
  for path in / /assets/explore/main.js /docs/swagger-ui-bundle.js; do
    curl -fsS "$url$path" -o "$scratch/fetched"
    [[ -s $scratch/fetched ]]
  done
  curl -fsS "$url/settlement?money=bids" -H "$csv" --data-binary "$table" | grep -oF '{"from":"Ann","to":"Ben","amount":150}'
  curl -fsS "$url/rent?rent=1000" -H "$csv" --data-binary "$table" | grep -oF '"rents":{"Ann":650,"Ben":350}'
  check_runs_a_group
}
