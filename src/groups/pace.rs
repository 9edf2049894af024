//! How fast groups may be made.

use std::time::{Duration, Instant};

/// A token bucket that holds an hour's worth.
pub(super) struct Pace {
    per_hour: f64,
    left: f64,
    counted_at: Instant,
}

impl Pace {
    pub(super) fn new(per_hour: u32) -> Self {
        Self { per_hour: per_hour.into(), left: per_hour.into(), counted_at: Instant::now() }
    }

    /// Whether one more may be made now. If so, it is counted.
    pub(super) fn allows(&mut self, now: Instant) -> bool {
        let hours = now.saturating_duration_since(self.counted_at).div_duration_f64(Duration::from_hours(1));
        self.left = (self.left + hours * self.per_hour).min(self.per_hour);
        self.counted_at = now;
        let is_allowed = self.left >= 1.0;
        if is_allowed {
            self.left -= 1.0;
        }
        is_allowed
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_refills_evenly_and_never_holds_more_than_an_hours_worth() {
        let mut pace = Pace::new(2);
        let start = Instant::now();
        let allowed =
            [0, 0, 0, 29, 31, 31, 600, 600, 600].map(|minute| pace.allows(start + Duration::from_mins(minute)));
        assert_eq!(allowed, [true, true, false, false, true, false, true, true, false]);
    }
}
