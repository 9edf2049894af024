//! Random cases that shrink.
//!
//! A test draws its case from a list of numbers that proptest makes. A smaller number always gives a smaller draw.
//! So when proptest shrinks the list of a failing case, the dinner gets fewer morsels and smaller utilities, and the
//! failure that is shown last is that of the simplest case.

use std::ops::{Bound, RangeBounds};

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestError, TestRunner};

/// So many of a case's draws can shrink. Any further ones follow from a seed.
const SHRINKING_DRAWS: usize = 96;

pub(crate) struct Draws {
    listed: std::vec::IntoIter<u64>,
    further: fastrand::Rng,
}

/// The same cases in every run.
pub(crate) fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 5000,
        ..Config::default()
    }
}

/// The message of the simplest failure of a property, if it has one.
fn simplest_failure(count: u32, property: impl Fn(&mut Draws)) -> Option<String> {
    let lists = (prop::collection::vec(any::<u64>(), SHRINKING_DRAWS), any::<u64>().no_shrink());
    let result = TestRunner::new(seeded(count)).run(&lists, |(listed, seed)| {
        property(&mut Draws { listed: listed.into_iter(), ..Draws::with_seed(seed) });
        Ok(())
    });
    result.err().map(|(TestError::Abort(reason) | TestError::Fail(reason, _))| reason.to_string())
}

/// Runs a property on this many cases if `ALL_CASES` is set, and otherwise on the first third of them.
#[track_caller]
pub(crate) fn cases(count: u32, property: impl Fn(&mut Draws)) {
    let count = if std::env::var_os("ALL_CASES").is_some() { count } else { count.div_ceil(3) };
    if let Some(failure) = simplest_failure(count, property) {
        panic!("the simplest case that fails: {failure}");
    }
}

macro_rules! whole_numbers {
    ($($kind:ident),*) => {$(
        pub(crate) fn $kind(&mut self, range: impl RangeBounds<$kind>) -> $kind {
            let wide = |bound: Bound<&$kind>, otherwise: $kind, step: i128| match bound {
                Bound::Included(&end) => i128::try_from(end).unwrap(),
                Bound::Excluded(&end) => i128::try_from(end).unwrap() + step,
                Bound::Unbounded => i128::try_from(otherwise).unwrap(),
            };
            let least = wide(range.start_bound(), $kind::MIN, 1);
            self.between(least, wide(range.end_bound(), $kind::MAX, -1)).try_into().unwrap()
        }
    )*};
}

#[allow(clippy::unnecessary_fallible_conversions, reason = "usize has no other conversion, and shares the macro")]
impl Draws {
    /// For a test of one large case, which has no need to shrink.
    pub(crate) fn with_seed(seed: u64) -> Self {
        Self { listed: Vec::new().into_iter(), further: fastrand::Rng::with_seed(seed) }
    }

    fn between(&mut self, least: i128, most: i128) -> i128 {
        assert!(least <= most, "an empty range");
        let fraction = self.listed.next().unwrap_or_else(|| self.further.u64(..));
        least + ((u128::from(fraction) * (most.abs_diff(least) + 1)) >> 64).cast_signed()
    }

    whole_numbers!(u8, u32, usize, i32, i64);

    pub(crate) fn bool(&mut self) -> bool {
        self.u8(..2) == 1
    }

    pub(crate) fn digit(&mut self, base: u32) -> char {
        char::from_digit(self.u32(..base), base).unwrap()
    }

    /// It shrinks towards the order that there was.
    pub(crate) fn shuffle<T>(&mut self, items: &mut [T]) {
        for place in 0..items.len() {
            items.swap(place, self.usize(place..items.len()));
        }
    }
}

#[test]
fn a_failure_shrinks_to_the_simplest_case() {
    let failure = simplest_failure(100, |draws| {
        let numbers: Vec<i64> = (0..draws.usize(1..9)).map(|_| draws.i64(0..1000)).collect();
        assert!(numbers[0] < 500, "{numbers:?}");
    });
    assert!(failure.as_ref().is_some_and(|message| message.starts_with("[500]")), "{failure:?}");
}
