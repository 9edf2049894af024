//! Dividing the morsels when no money can change hands.

use super::arranged::Arranged;
use super::result::SettlementMethod;
use super::verdicts::{Efficiency, Verdicts};
use super::{exchange, exhaustive, picking};
use crate::procedures::max_nash_welfare::{self, Found};
use crate::{Decimal, Dinner, Error, Outcome, PlayerView, Work};

/// Steps for a search that may fail. Each is under half a second.
const SEARCH_STEPS: u64 = 80_000_000;
/// Among more morsels than this, a search that is not soon proved is already very near its bound.
const MANY_MORSELS: usize = 100;
const BRISK_STEPS: u64 = SEARCH_STEPS / 5;

pub(super) struct Division {
    pub(super) outcome: Outcome,
    pub(super) method: SettlementMethod,
    pub(super) proved: Option<bool>,
    pub(super) welfare_gap: Option<Decimal>,
    pub(super) efficiency: Efficiency,
}

impl Division {
    fn judged(
        dinner: &Dinner,
        owners: Vec<u8>,
        method: SettlementMethod,
        free: &[usize],
        work: &mut Work,
    ) -> Result<Self, Error> {
        let outcome = Outcome::of_owners(dinner, owners);
        Ok(Self {
            efficiency: Efficiency::of(dinner, &outcome, free, work)?,
            outcome,
            method,
            proved: None,
            welfare_gap: None,
        })
    }

    /// Takes the improvements that its own verdict finds, unless they cause envy.
    fn bettered(mut self, dinner: &Dinner, free: &[usize], work: &mut Work) -> Result<Self, Error> {
        let fairness = |outcome: &Outcome| {
            let verdicts = Verdicts::new(&PlayerView::of_all(dinner, outcome, None), None);
            (verdicts.ef1, verdicts.envy_free)
        };
        for _ in 0..3 {
            match &self.efficiency {
                Efficiency::Refuted(better) if fairness(better) >= fairness(&self.outcome) => {
                    self.outcome = better.clone();
                }
                _ => break,
            }
            self.efficiency = Efficiency::of(dinner, &self.outcome, free, work)?;
        }
        Ok(self)
    }
}

pub(super) fn divide(arranged: &Arranged, is_brisk: bool, work: &mut Work) -> Result<Division, Error> {
    let dinner = &*arranged.dinner;
    let has_burdens = dinner.columns.iter().any(|column| column.iter().any(|worth| worth.sign().is_lt()));
    let free = arranged.free();
    if has_burdens {
        return of_burdens(dinner, &arranged.kept, &free, work);
    }
    let steps = if is_brisk && free.len() > MANY_MORSELS { BRISK_STEPS } else { SEARCH_STEPS };
    of_goods(dinner, &arranged.kept, &free, steps, work)
}

fn is_ef1(dinner: &Dinner, owners: &[u8]) -> bool {
    PlayerView::of_all(dinner, &Outcome::of_owners(dinner, owners.iter().copied()), None).iter().all(|view| view.ef1)
}

fn of_goods(
    dinner: &Dinner,
    kept: &[Option<u8>],
    free: &[usize],
    steps: u64,
    work: &mut Work,
) -> Result<Division, Error> {
    let Found { owners, is_proved, gap } = work.scope(|work| max_nash_welfare::best(dinner, kept, steps, work))?;
    let method = SettlementMethod::MaxNashWelfare;
    if is_proved {
        // The search has ruled out every outcome that is better for one and worse for none.
        return Ok(Division {
            outcome: Outcome::of_owners(dinner, owners),
            method,
            proved: Some(true),
            welfare_gap: Some(Decimal::ZERO),
            efficiency: Efficiency::Proved,
        });
    }
    // Doubles can miss a gainful move among numbers of very different sizes.
    if dinner.has_equal_claims() && free.len() == kept.len() && !is_ef1(dinner, &owners) {
        return by_picks(dinner, kept, free, work);
    }
    Ok(Division {
        proved: Some(false),
        // Two digits, and more than any rounding of them could take away.
        welfare_gap: gap.and_then(|gap| format!("{:.1e}", gap.max(1e-9) * 1.06).parse().ok()),
        ..Division::judged(dinner, owners, method, free, work)?.bettered(dinner, free, work)?
    })
}

fn of_burdens(dinner: &Dinner, kept: &[Option<u8>], free: &[usize], work: &mut Work) -> Result<Division, Error> {
    let search = |work: &mut Work| exhaustive::fairest(dinner, kept, free, work);
    let found = match (dinner.player_count(), free.len()) {
        (..=4, ..=10) => work.scope(|work| work.unlimited(search))?,
        (_, ..=exhaustive::MAX_MORSELS) => work.capped(SEARCH_STEPS, search)?.flatten(),
        _ => None,
    };
    let Some(owners) = found else { return by_picks(dinner, kept, free, work) };
    let outcome = Outcome::of_owners(dinner, owners);
    let method = SettlementMethod::Exhaustive;
    Ok(Division { outcome, method, proved: None, welfare_gap: None, efficiency: Efficiency::Proved })
}

fn by_picks(dinner: &Dinner, kept: &[Option<u8>], free: &[usize], work: &mut Work) -> Result<Division, Error> {
    let picked = picking::nearly_envy_free(dinner, kept)?;
    let mut owners = picked.clone();
    let steps = SEARCH_STEPS / 2 + 100 * (kept.len() * dinner.player_count()) as u64;
    work.scope(|work| {
        work.unlimited(|work| work.capped(steps, |work| exchange::improve(dinner, &mut owners, free, work)))
    })?;
    // The exchanges were weighed in doubles.
    if !is_ef1(dinner, &owners) && is_ef1(dinner, &picked) {
        owners = picked;
    }
    Division::judged(dinner, owners, SettlementMethod::PicksAndExchanges, free, work)?.bettered(dinner, free, work)
}
