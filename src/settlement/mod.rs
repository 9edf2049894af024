//! Who gets what, and who pays whom, for any number of players and utilities of either sign.

mod bids;
mod cash;
mod exchange;
mod exhaustive;
mod picking;
mod terms;
mod verdicts;

pub use cash::Payment;
pub use terms::{Money, Terms};
use verdicts::Efficiency;
pub use verdicts::{Share, Verdicts};

use crate::number::column::Column;
use crate::procedures::max_nash_welfare;
use crate::{Decimal, Dinner, Error, Outcome, PlayerView, Work};

/// Steps for a search that may fail. Each is under half a second.
const SEARCH_STEPS: u64 = 80_000_000;

/// How a settlement was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SettlementMethod {
    /// For goods: the largest Nash welfare, or the largest found.
    MaxNashWelfare,
    /// For a few morsels with burdens among them: of all efficient divisions with no envy, or else
    /// with envy of one morsel at most, the best for whoever fares worst.
    Exhaustive,
    /// For more of them: picks that leave envy of one morsel at most, bettered by exchanges.
    PicksAndExchanges,
    /// For [`Money::Bids`].
    HighestBids,
    /// For [`Money::Appraisals`].
    PicksInTurn,
}

/// A division that the players can sign.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Settlement {
    /// Each bundle as listed, and the scores without the cash.
    pub outcome: Outcome,
    /// How it was found.
    pub method: SettlementMethod,
    /// With Nash welfare, whether this is certainly the largest.
    pub proved: Option<bool>,
    /// With money: by player, what she receives, or below 0 what she pays. They are multiples of
    /// the unit, add up to 0, and are each within a unit of the exact sum.
    pub cash: Option<Vec<Decimal>>,
    /// Fewer than there are players.
    pub payments: Vec<Payment>,
    /// By player.
    pub shares: Vec<Share>,
    /// How each player sees it. With bids her envy counts the cash, and her values do not.
    pub views: Vec<PlayerView>,
    /// What is true of it.
    pub verdicts: Verdicts,
    /// If it is not efficient, an outcome that is worse for nobody.
    pub improvement: Option<Outcome>,
}

/// Settles a dinner by its entitlements, with the method that suits it. The result is the same
/// each time, and the time grows about linearly: a search that would be long is cut short.
///
/// Maria buys David out of the house:
///
/// ```
/// use crossout::{Dinner, Money, Terms, Work, settle};
///
/// let dinner = Dinner::new([[320_000, 300_000], [18_000, 26_000]])?;
/// let settlement = settle(&dinner, &Terms::default().with_money(Money::Bids), &mut Work::default())?;
/// assert_eq!(settlement.outcome.bundles, [[0], [1]]);
/// assert_eq!(settlement.payments[0].amount, 147_000.into());
/// assert!(settlement.verdicts.envy_free);
/// # Ok::<(), crossout::Error>(())
/// ```
///
/// # Errors
/// If the dinner has weights, the terms do not fit it, or the work is interrupted. The work's limits
/// only shorten the searches.
pub fn settle(dinner: &Dinner, terms: &Terms, work: &mut Work) -> Result<Settlement, Error> {
    let (kept, claims) = (terms.keepers(dinner)?, dinner.claims());
    let free = picking::free(&kept);
    let has_burdens = || dinner.columns.iter().any(|column| column.iter().any(|worth| worth.sign().is_lt()));
    let Division { outcome, method, proved, efficiency } = work.scope(|work| match &terms.money {
        Money::None if has_burdens() => of_burdens(dinner, &kept, &free, work),
        Money::None => of_goods(dinner, &kept, &free, work),
        Money::Bids => {
            let outcome = Outcome::of_owners(dinner, bids::award(dinner, &kept, work)?);
            Ok(Division {
                outcome,
                method: SettlementMethod::HighestBids,
                proved: None,
                efficiency: Efficiency::Unknown,
            })
        }
        Money::Appraisals(_) => {
            Division::judged(dinner, picking::in_turn(dinner, &kept)?, SettlementMethod::PicksInTurn, &free, work)
        }
    })?;

    let (held, totals): (Vec<Decimal>, Vec<Decimal>) = match &terms.money {
        Money::Appraisals(values) => {
            let total: Decimal = values.iter().cloned().sum();
            outcome
                .bundles
                .iter()
                .map(|bundle| (bundle.iter().map(|&morsel| values[morsel].clone()).sum(), total.clone()))
                .unzip()
        }
        _ => (outcome.scores.clone(), dinner.columns.iter().map(Column::total).collect()),
    };
    let exact = (terms.money != Money::None).then(|| cash::exact(&held, &claims));
    let cash = exact.as_ref().map(|exact| cash::rounded(exact, &claims, &terms.unit));
    let all_claims: Decimal = claims.iter().cloned().sum();
    let share = |player: usize| {
        let received = cash.as_ref().map_or_else(|| held[player].clone(), |cash| &held[player] + &cash[player]);
        let received = totals[player].sign().is_ne().then(|| received.rounded_quotient(&totals[player], 15));
        Share { entitled: claims[player].rounded_quotient(&all_claims, 15), received }
    };
    let shares = (0..claims.len()).map(share).collect();

    let views = PlayerView::of_all(dinner, &outcome, exact.as_deref().filter(|_| terms.money == Money::Bids));
    let (efficient, improvement) = match efficiency {
        // Where cash can make up for anything, only the sum of the scores matters.
        _ if terms.money == Money::Bids => {
            let owners = outcome.owners();
            (
                Some(
                    free.iter()
                        .all(|&morsel| dinner.utility(owners[morsel].into(), morsel) == bids::highest(dinner, morsel)),
                ),
                None,
            )
        }
        Efficiency::Proved => (Some(true), None),
        Efficiency::Refuted(better) => (Some(false), Some(better)),
        Efficiency::Unknown => (None, None),
    };
    let (payments, verdicts) =
        (cash.as_deref().map_or_else(Vec::new, cash::payments), Verdicts::new(&views, efficient));
    Ok(Settlement { outcome, method, proved, cash, payments, shares, views, verdicts, improvement })
}

struct Division {
    outcome: Outcome,
    method: SettlementMethod,
    proved: Option<bool>,
    efficiency: Efficiency,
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
        Ok(Self { efficiency: Efficiency::of(dinner, &outcome, free, work)?, outcome, method, proved: None })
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

fn is_ef1(dinner: &Dinner, owners: &[u8]) -> bool {
    PlayerView::of_all(dinner, &Outcome::of_owners(dinner, owners.iter().copied()), None).iter().all(|view| view.ef1)
}

fn of_goods(dinner: &Dinner, kept: &[Option<u8>], free: &[usize], work: &mut Work) -> Result<Division, Error> {
    let (owners, is_proved) = work.scope(|work| max_nash_welfare::best(dinner, kept, SEARCH_STEPS, work))?;
    let method = SettlementMethod::MaxNashWelfare;
    if is_proved {
        // The search has ruled out every outcome that is better for one and worse for none.
        return Ok(Division {
            outcome: Outcome::of_owners(dinner, owners),
            method,
            proved: Some(true),
            efficiency: Efficiency::Proved,
        });
    }
    // Doubles can miss a gainful move among numbers of very different sizes.
    if dinner.has_equal_claims() && free.len() == kept.len() && !is_ef1(dinner, &owners) {
        return by_picks(dinner, kept, free, work);
    }
    Ok(Division {
        proved: Some(false),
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
    let (outcome, method) = (Outcome::of_owners(dinner, owners), SettlementMethod::Exhaustive);
    Ok(Division { outcome, method, proved: None, efficiency: Efficiency::Proved })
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
