#!/usr/bin/env bash
# A wrapper of rustc that instruments crossout's own crates for libFuzzer. The others stay as the tests built them.
# The build script is not linked with libFuzzer.
if [[ ${CARGO_PKG_NAME-} == crossout* && ${CARGO_CRATE_NAME-} != build_script_build ]]; then
  exec "$@" --cfg fuzzing -C passes=sancov-module -C llvm-args=-sanitizer-coverage-level=3 \
    -C llvm-args=-sanitizer-coverage-inline-8bit-counters -C llvm-args=-sanitizer-coverage-pc-table
fi
exec "$@"
