//! Decimals against big integers in fixed units of 1e-140.

use crossout_core::{Decimal, Dinner, ParseDecimalError, crossout};
use num_bigint::BigInt;

use crate::draws::{Draws, cases};
use crate::oracle::eaten;

/// A number in some spelling, and its value.
fn random(draws: &mut Draws) -> (Decimal, BigInt) {
    let length = [1, 2, 17, 18, 19, 20, 38, 39, 40][draws.usize(..9)];
    let filler = [None, None, Some('0'), Some('9')][draws.usize(..4)];
    let digits: String = (0..length)
        .map(|place| filler.filter(|_| place > 0 && place + 1 < length).unwrap_or_else(|| draws.digit(10)))
        .collect();
    let places = draws.usize(..length);
    let power = if draws.bool() { 0 } else { draws.i32(-59..60) };
    let sign = if draws.bool() { "-" } else { "" };
    let (whole, fraction) = digits.split_at(length - places);
    let text = format!(
        "{sign}{whole}{}{fraction}{}",
        if places > 0 { "." } else { "" },
        if power == 0 { String::new() } else { format!("e{power}") }
    );
    let shift = (140 + power).unsigned_abs() - places as u32;
    (text.parse().unwrap(), format!("{sign}{digits}").parse::<BigInt>().unwrap() * BigInt::from(10).pow(shift))
}

fn printed(units: &BigInt, places: usize) -> String {
    let digits = format!("{:0>width$}", units.magnitude(), width = places + 1);
    let (whole, fraction) = digits.split_at(digits.len() - places);
    let text = format!("{}{whole}.{fraction}", if *units < BigInt::ZERO { "-" } else { "" });
    text.trim_end_matches('0').trim_end_matches('.').into()
}

#[test]
fn arithmetic_is_exact() {
    cases(20_000, |draws| {
        let ((a, x), (b, y)) = (random(draws), random(draws));
        assert_eq!(a.to_string(), printed(&x, 140));
        assert_eq!((&a + &b).to_string(), printed(&(&x + &y), 140));
        assert_eq!((&a - &b).to_string(), printed(&(&x - &y), 140));
        assert_eq!((&a * &b).to_string(), printed(&(&x * &y), 280));
        assert_eq!(a.cmp(&b), x.cmp(&y), "{a} {b}");
        assert_eq!(&a + &b - &b, a);
    });
}

#[test]
fn columns_of_mixed_numbers_play_as_their_ranks_do() {
    cases(300, |draws| {
        let (numbers, values): (Vec<_>, Vec<_>) = (0..2 * draws.usize(1..40)).map(|_| random(draws)).unzip();
        let ranks: Vec<usize> =
            values.iter().map(|value| values.iter().filter(|other| *other < value).count()).collect();
        let by_number = crossout(&Dinner::new(numbers.chunks(2).map(<[_]>::to_vec)).unwrap()).unwrap();
        let by_rank = crossout(&Dinner::new(ranks.chunks(2).map(<[_]>::to_vec)).unwrap()).unwrap();
        assert_eq!((eaten(&by_number.game), by_number.ties_broken), (eaten(&by_rank.game), by_rank.ties_broken));
        let hers: BigInt = by_rank.game.bundle(0).map(|morsel| &values[2 * morsel]).sum();
        assert_eq!(by_number.game.scores()[0].to_string(), printed(&hers, 140));
    });
}

#[test]
fn the_limits_fall_where_they_are_stated() {
    use ParseDecimalError::{OutOfRange, Syntax, TooManyDigits};
    let error = |text: &str| text.parse::<Decimal>().err();
    for sound in [
        "1e100",
        "-1e100",
        "1e-100",
        "0e999999999999999999999",
        "-0.0",
        ".5",
        "5.",
        "+5",
        &"9".repeat(40),
        &format!("1{}", "0".repeat(100)),
    ] {
        assert_eq!(error(sound), None, "{sound}");
    }
    for far in ["1.0000001e100", "2e100", "9.9e-101", "1e999999999999999999999", "1e-999999999999999999999"] {
        assert_eq!(error(far), Some(OutOfRange), "{far}");
    }
    assert_eq!(error(&"9".repeat(41)), Some(TooManyDigits));
    for broken in ["", "-", ".", "1.2.3", "1..2", "e5", "1e", "1e+", "NaN", "1 ", "0x10", "--1", "१"] {
        assert_eq!(error(broken), Some(Syntax), "{broken}");
    }
}
