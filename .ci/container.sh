#!/usr/bin/env bash
# Builds the Dockerfile with buildah, and serves a dinner from the image's own files.
#
# It needs no image registry: an empty image with this system's toolchain mounted into it stands in
# for the `rust` image.
set -euo pipefail
# shellcheck source=.ci/lib.sh
source .ci/lib.sh

buildah() {
  command buildah --root "$scratch/storage" --runroot "$scratch/run" --storage-driver vfs "$@"
}

cargo fetch --locked
standin=$(buildah from scratch)
root=$(buildah mount "$standin")
mkdir -m 1777 "$root/tmp"
for folder in bin lib lib64; do ln -s "usr/$folder" "$root/$folder"; done
buildah config --env PATH=/toolchain/bin:/usr/bin --env CARGO_HOME=/cargo --env CARGO_NET_OFFLINE=true "$standin"
buildah commit --quiet "$standin" rust-standin

buildah bud --isolation chroot --format docker --pull-never --build-arg BUILDER=localhost/rust-standin \
  -v /usr:/usr:ro -v /etc/alternatives:/etc/alternatives:ro -v "$(rustc --print sysroot):/toolchain:ro" \
  -v "${CARGO_HOME:-$HOME/.cargo}:/cargo" --tag crossout .

image=$(buildah mount "$(buildah from --pull-never localhost/crossout)")
bytes=$(du -sb "$image" | cut -f1)
echo "the image has $bytes bytes"
((bytes < 25000000))
config=$(buildah inspect --type image --format '{{with .Docker.Config}}{{.User}} {{.Env}} {{.Healthcheck.Test}}{{end}}' crossout)
[[ $config == 65532:65532*CROSSOUT_HOST=::*'[CMD /crossout health]' ]]

# With nothing but the image's files in reach, as its user.
inside=(chroot --userspec=65532:65532 "$image" /crossout)
[[ $config == *XDG_DATA_HOME=/data* ]]
XDG_DATA_HOME=/data serve "${inside[@]}"
check_serves
[[ -s $image/data/crossout/groups.sqlite ]]
CROSSOUT_HOST=:: "${inside[@]}" health --port "${url##*:}"
