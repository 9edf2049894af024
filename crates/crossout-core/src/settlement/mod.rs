//! Who gets what, and who pays whom, for any number of players and utilities of either sign.
//!
//! The dinner is `arranged` by its terms. One method divides it: `no_money`, `bids` (within `limits`)
//! or `appraisals`. Then `cash` evens it out, and the `verdicts` are worked out from the result.

mod appraisals;
mod arranged;
mod bids;
mod cash;
mod exchange;
mod exhaustive;
mod holders;
mod limits;
mod lot;
mod no_money;
mod picking;
mod reason;
mod result;
mod terms;
mod verdicts;

use arranged::Arranged;
pub(crate) use arranged::SOLD;
pub use arranged::sets;
use cash::Cash;
pub use cash::Payment;
pub(crate) use cash::{apportioned, from_sale, payments};
pub(crate) use lot::draw;
pub use reason::Reason;
pub use result::{Settlement, SettlementMethod, TiedBid};
pub use terms::{Money, Terms};
use verdicts::Efficiency;
pub use verdicts::{Share, Verdicts};

use crate::{Decimal, Dinner, Envy, Error, Outcome, PlayerView, Work};

/// Settles a dinner by its entitlements, with the method that suits it. The result is the same
/// each time, and the time grows about linearly: a search that would be long is cut short.
///
/// Maria buys David out of the house:
///
/// ```
/// # extern crate crossout_core as crossout;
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
    let arranged = Arranged::new(dinner, terms)?;
    let divided = work.scope(|work| match terms.money {
        Money::None => without_money(&arranged, terms.is_brisk, work),
        Money::Bids => by_bids(&arranged, work),
        Money::Appraisals(_) => by_appraisals(&arranged, work),
    })?;
    let owners = &divided.owners;
    let has_bids = terms.money == Money::Bids;

    let held = arranged.held(owners);
    let proceeds = arranged.proceeds(owners);
    let within = |bounds| Cash::limited(&held, &arranged.claims, bounds, &proceeds).ok_or(Error::CannotBePaid);
    let no_limits = arranged.bounds.without_limits();
    let (exact, even) = (within(&arranged.bounds)?, within(&no_limits)?);
    let rounded = |cash: &Cash| arranged.unseated(cash.rounded(&terms.unit, &proceeds));
    let cash = (terms.money != Money::None).then(|| rounded(&exact));
    let less =
        |one: &[Decimal], other: &[Decimal]| one.iter().zip(other).map(|(one, other)| one - other).collect::<Vec<_>>();
    let from_sale = cash.as_ref().map(|cash| cash::from_sale(cash, &proceeds));
    let payments = cash.as_ref().zip(from_sale.as_ref()).map(|(cash, parts)| cash::payments(&less(cash, parts)));
    let shortfall = cash.as_ref().filter(|_| !terms.cash_limits.is_empty());
    let shortfall = shortfall.map(|cash| less(&rounded(&even), cash));

    let is_rounded = exact.scaled.iter().any(|sum| sum.remainder(&(&exact.scale * &terms.unit)).sign().is_ne());
    let gap = divided
        .ceiling
        .as_ref()
        .map_or(Decimal::ZERO, |ceiling| limits::gap(&arranged, owners, ceiling, &terms.unit, is_rounded));

    let seen_cash = has_bids.then_some((&exact.scaled[..], &exact.scale));
    let views = PlayerView::of_all(&arranged.dinner, &outcome(&arranged.dinner, owners.iter().copied()), seen_cash);
    let views = as_given(&arranged, views);
    let held = arranged.unseated(held);
    let shares = shares(dinner, &held, cash.as_deref(), |player| match terms.money {
        Money::Appraisals(_) => held.iter().cloned().sum::<Decimal>() + &proceeds,
        _ => views[player].values.iter().cloned().sum::<Decimal>() + &proceeds,
    });
    let given = |owners: &[u8]| {
        let owner =
            |&group: &usize| arranged.seats.get(usize::from(owners[group])).map_or(SOLD, |&player| player as u8);
        outcome(dinner, arranged.groups.iter().map(owner))
    };
    Ok(Settlement {
        outcome: given(owners),
        method: divided.method,
        proved: divided.proved,
        gap: (has_bids && arranged.bounds.has_limits()).then_some(gap),
        welfare_gap: divided.welfare_gap,
        cash,
        payments: payments.unwrap_or_default(),
        shares,
        verdicts: Verdicts::new(&views, divided.efficient),
        views,
        improvement: divided.improvement.as_deref().map(given),
        sold: (0..arranged.groups.len()).filter(|&morsel| owners[arranged.groups[morsel]] == SOLD).collect(),
        from_sale: from_sale.filter(|_| !terms.sale.is_empty()),
        shortfall,
        tied: if has_bids { tied(&arranged, owners) } else { Vec::new() },
        starters: divided.starters.iter().map(|&seat| arranged.seats[seat]).collect(),
        proceeds,
        reasons: arranged.groups.iter().map(|&group| divided.reasons[group]).collect(),
        groups: arranged.groups,
    })
}

/// Makes a settlement true of other owners and other cash, which are by morsel and by player.
pub(crate) fn judge_again(
    dinner: &Dinner,
    terms: &Terms,
    owners: &[u8],
    cash: Vec<Decimal>,
    settlement: &mut Settlement,
) -> Result<(), Error> {
    let arranged = Arranged::new(dinner, terms)?;
    let mut seated = vec![SOLD; arranged.kept.len()];
    for (&group, &owner) in arranged.groups.iter().zip(owners) {
        seated[group] =
            arranged.seats.iter().position(|&player| player == usize::from(owner)).map_or(SOLD, |seat| seat as u8);
    }
    let paid: Vec<Decimal> = arranged.seats.iter().map(|&player| cash[player].clone()).collect();
    let has_bids = terms.money == Money::Bids;
    let scale = Decimal::ONE;
    let seen_cash = has_bids.then_some((&paid[..], &scale));
    let views = PlayerView::of_all(&arranged.dinner, &outcome(&arranged.dinner, seated.iter().copied()), seen_cash);
    settlement.views = as_given(&arranged, views);
    let efficient = (has_bids && bids::is_highest(&arranged, &seated)).then_some(true);
    settlement.verdicts = Verdicts::new(&settlement.views, efficient);
    settlement.outcome = outcome(dinner, owners.iter().copied());
    (settlement.cash, settlement.improvement, settlement.tied) = (Some(cash), None, Vec::new());
    Ok(())
}

/// What a method makes of an estate.
struct Divided {
    owners: Vec<u8>,
    method: SettlementMethod,
    proved: Option<bool>,
    /// With cash limits and no proof, a level that no division passes.
    ceiling: Option<[Decimal; 2]>,
    welfare_gap: Option<Decimal>,
    efficient: Option<bool>,
    /// The owners in an outcome that is worse for nobody.
    improvement: Option<Vec<u8>>,
    starters: Vec<usize>,
    /// By morsel.
    reasons: Vec<Reason>,
}

impl Divided {
    fn new(owners: Vec<u8>, method: SettlementMethod, efficiency: Efficiency) -> Self {
        let (efficient, improvement) = match efficiency {
            Efficiency::Proved => (Some(true), None),
            Efficiency::Refuted(better) => (Some(false), Some(better.owners())),
            Efficiency::Unknown => (None, None),
        };
        Self {
            reasons: vec![Reason::Fairest; owners.len()],
            owners,
            method,
            proved: None,
            ceiling: None,
            welfare_gap: None,
            efficient,
            improvement,
            starters: Vec::new(),
        }
    }
}

fn without_money(arranged: &Arranged, is_brisk: bool, work: &mut Work) -> Result<Divided, Error> {
    let division = no_money::divide(arranged, is_brisk, work)?;
    let mut divided = Divided::new(division.outcome.owners(), division.method, division.efficiency);
    // An improvement is one on these very owners.
    if divided.improvement.is_none() {
        holders::without_money(arranged, &mut divided.owners);
    }
    Ok(Divided { proved: division.proved, welfare_gap: division.welfare_gap, ..divided })
}

fn by_bids(arranged: &Arranged, work: &mut Work) -> Result<Divided, Error> {
    // Where cash can make up for anything, only the sum of the scores matters.
    let mut divided = Divided::new(bids::award(arranged, work)?, SettlementMethod::HighestBids, Efficiency::Proved);
    if arranged.bounds.has_limits() {
        // The leximin is efficient among the outcomes that the limits allow.
        let limits::Best { mut owners, ceiling } = limits::best(arranged, divided.owners, work)?;
        let is_proved = ceiling.is_none();
        holders::within_limits(arranged, &mut owners);
        let efficient = (is_proved || bids::is_highest(arranged, &owners)).then_some(true);
        divided = Divided { owners, proved: Some(is_proved), ceiling, efficient, ..divided };
    }
    for morsel in arranged.free() {
        divided.reasons[morsel] = reason::by_bids(arranged, morsel, divided.owners[morsel]);
    }
    Ok(divided)
}

fn by_appraisals(arranged: &Arranged, work: &mut Work) -> Result<Divided, Error> {
    let appraisals::Picked { owners, reasons, starters } = appraisals::pick(arranged)?;
    // The verdict is on the morsels alone, so it is as if somebody kept what is sold.
    let mut free = arranged.free();
    free.retain(|&morsel| owners[morsel] != SOLD);
    let unsold =
        Outcome::of_owners(&arranged.dinner, owners.iter().map(|&owner| if owner == SOLD { 0 } else { owner }));
    let mut divided =
        Divided::new(owners, SettlementMethod::PicksInTurn, Efficiency::of(&arranged.dinner, &unsold, &free, work)?);
    for (better, _) in
        divided.improvement.iter_mut().flatten().zip(&divided.owners).filter(|(_, owner)| **owner == SOLD)
    {
        *better = SOLD;
    }
    Ok(Divided { starters, reasons, ..divided })
}

fn outcome(dinner: &Dinner, owners: impl Iterator<Item = u8>) -> Outcome {
    let mut bundles = vec![Vec::new(); dinner.player_count()];
    for (morsel, owner) in owners.enumerate().filter(|(_, owner)| *owner != SOLD) {
        bundles[usize::from(owner)].push(morsel);
    }
    Outcome::scored(dinner, bundles)
}

/// Views of an estate, in terms of the dinner as it was given. A group is known by its first morsel.
fn as_given(arranged: &Arranged, views: Vec<PlayerView>) -> Vec<PlayerView> {
    let given = |envy: Envy| {
        let morsel = arranged.groups.iter().position(|&group| group == envy.morsel).unwrap_or(0);
        Envy { of: arranged.seats[envy.of], morsel, ..envy }
    };
    let view =
        |view: PlayerView| PlayerView { values: arranged.unseated(view.values), envy: view.envy.map(given), ..view };
    arranged.unseated(views.into_iter().map(view).collect())
}

/// `whole` is what everything comes to for a player.
fn shares(dinner: &Dinner, held: &[Decimal], cash: Option<&[Decimal]>, whole: impl Fn(usize) -> Decimal) -> Vec<Share> {
    let claims = dinner.claims();
    let all_claims: Decimal = claims.iter().cloned().sum();
    let share = |player: usize| {
        let own = &held[player] + &cash.map_or(Decimal::ZERO, |cash| cash[player].clone());
        let whole = whole(player);
        Share {
            entitled: claims[player].rounded_quotient(&all_claims, 15),
            received: whole.sign().is_ne().then(|| own.rounded_quotient(&whole, 15)),
        }
    };
    (0..claims.len()).map(share).collect()
}

fn tied(arranged: &Arranged, owners: &[u8]) -> Vec<TiedBid> {
    let is_open = |group: usize| arranged.kept[group].is_none() && owners[group] != SOLD;
    let tie = |(morsel, &group): (usize, &usize)| {
        let bidders = is_open(group)
            .then(|| bids::highest_bidders(&arranged.dinner, group))
            .filter(|bidders| bidders.count_ones() > 1)?;
        let mut players: Vec<usize> = (0..arranged.seats.len())
            .filter(|seat| bidders >> seat & 1 == 1)
            .map(|seat| arranged.seats[seat])
            .collect();
        players.sort_unstable();
        Some(TiedBid { morsel, players })
    };
    arranged.groups.iter().enumerate().filter_map(tie).collect()
}
