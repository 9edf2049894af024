//! A number that is read agrees with the standard library, and reads back from its printed form.
#![no_main]

use crossout::{Decimal, ParseDecimalError};

libfuzzer_sys::fuzz_target!(|text: &str| match text.parse::<Decimal>() {
    Ok(number) => {
        assert_eq!(Ok(number.to_f64()), text.parse());
        assert_eq!(number.to_string().parse(), Ok(number));
    }
    Err(ParseDecimalError::Syntax) => assert!(text.parse::<f64>().is_err() || text.contains(['n', 'N'])),
    Err(_) => assert!(text.parse::<f64>().is_ok()),
});
