#!/usr/bin/env bash
# A wrapper of rustc that instruments crossout's own crates for libFuzzer. The others stay as the tests built them.
if [[ ${CARGO_PKG_NAME-} == crossout* ]]; then
  exec "$@" --cfg fuzzing -C passes=sancov-module -C llvm-args=-sanitizer-coverage-level=3 \
    -C llvm-args=-sanitizer-coverage-inline-8bit-counters -C llvm-args=-sanitizer-coverage-pc-table
fi
exec "$@"
