//! Any bytes, as a table and as JSON.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    crossout::fuzz_dinner(bytes, true);
    crossout::fuzz_dinner(bytes, false);
});
