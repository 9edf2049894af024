use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{context, fuzz_dinner};
use crate::input::Scanner;

const SPACE: &str = "[ \n\t\r]{0,1}";
const PLAIN: &str = r"-?(0|[1-9][0-9]{0,8})(\.[0-9]{1,8})?";
/// Numbers at and past the scanner's edges, and things that are none.
const ODD: &str = r#"-?[0-9]{0,21}(\.0{0,32}[0-9]{0,3})?([eE][-+]?[0-9]{1,3})?|null|"1"|\[1\]|\+1|- 1"#;
const OPTIONS: [&str; 7] = [
    r#""ties":"break""#,
    r#""players":["A","B"]"#,
    r#""first":"Bob""#,
    r#""weights":{"beta_a":0.5}"#,
    r#""morsels":null"#,
    r#""morsel\u0073":[]"#,
    "7:1",
];

/// Before and after a morsel's utilities, with `#` for its position. The first three are sound.
const NAMES: [[&str; 2]; 9] = [
    ["", ""],
    [r#"{"name":"é #","utilities":"#, "}"],
    [r#"{ "utilities" : "#, r#" , "name" : "\"\u00e9#" }"#],
    [r#"{"name":"[twin,]","utilities":"#, "}"],
    [r#"{"name":" ","utilities":"#, "}"],
    [r#"{"name":"\ud800#","utilities":"#, "}"],
    ["{\"name\":\"\t#\",\"utilities\":", "}"],
    [r#"{"name":"a#","utilities":"#, r#","name":"b"}"#],
    [r#"{"name":"twin","utilities":"#, "}"],
];

fn dinner(number: impl Strategy<Value = String>, options: usize, names: usize) -> impl Strategy<Value = String> {
    let morsel = (prop::collection::vec((SPACE, number, SPACE), 2), SPACE).prop_map(|(numbers, space)| {
        format!("[{}]{space}", numbers.into_iter().map(|(a, b, c)| a + &b + &c).collect::<Vec<_>>().join(","))
    });
    let others = prop::sample::subsequence(OPTIONS[..options].to_vec(), 0..=2);
    (prop::collection::vec(morsel, 1..6), others, 0..3_usize, prop_oneof![0..3_usize, 0..names]).prop_map(
        |(morsels, mut fields, place, name)| {
            let labelled =
                |(index, morsel): (usize, &String)| NAMES[name].join(morsel).replace('#', &index.to_string());
            let morsels: Vec<_> = morsels.iter().enumerate().map(labelled).collect();
            let list = format!(r#""morsels": [{}]"#, morsels.join(","));
            fields.insert(place.min(fields.len()), &list);
            format!("{{{}}}", fields.join(" ,"))
        },
    )
}

fn any_dinner() -> impl Strategy<Value = String> {
    dinner(prop_oneof![12 => PLAIN, 1 => ODD, 1 => "[0-9],[0-9]"], OPTIONS.len(), NAMES.len())
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 800, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn the_scanner_takes_every_plain_dinner(text in dinner(PLAIN, 2, 3)) {
        prop_assert!(Scanner::scan(&text, &context(), Scanner::named_dinner).is_some());
        fuzz_dinner(text.as_bytes(), false);
    }

    #[test]
    fn the_scanner_agrees_on_pairs_with_no_spaces(
        pairs in prop::collection::vec(prop_oneof![30 => r"\[(0|[1-9][0-9]{0,7}),(0|[1-9][0-9]{0,7})\]", 1 => r"\[[0-9.]{0,3}[,.][0-9]{0,3}[\],]"], 1..12),
    ) {
        fuzz_dinner(format!(r#"{{"morsels":[{}]}}"#, pairs.join(",")).as_bytes(), false);
    }

    #[test]
    fn the_scanner_agrees_with_the_general_reader(
        dinners in prop::collection::vec(any_dinner(), 1..3),
        damage in prop::option::weighted(0.3, (any::<prop::sample::Index>(), r#"[\[\]{},:" .0-]?"#)),
    ) {
        for mut text in [dinners[0].clone(), format!(r#"{{"strategies":{{}},"dinner":{}}}"#, dinners[0]), format!(r#"{{"dinners":[{}]}}"#, dinners.join(","))] {
            if let Some((place, mark)) = &damage {
                let at = text.floor_char_boundary(place.index(text.len()));
                text.replace_range(at..text.ceil_char_boundary(at + 1), mark);
            }
            fuzz_dinner(text.as_bytes(), false);
        }
    }
}
