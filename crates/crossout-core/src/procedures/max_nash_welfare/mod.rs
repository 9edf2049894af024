//! Maximum Nash welfare (Caragiannis, Kurokawa, Moulin, Procaccia, Shah and Wang): as many players as possible above 0,
//! and then the largest product of scores, each to the power of its entitlement. It is NP-hard.
//!
//! Two players with equal shares go to `fairness::split`. For others:
//!
//! 1. `assignment` settles the players who cannot all be served, or can have only one morsel each.
//! 2. `market` finds the best outcome if morsels could be cut, which gives prices and an upper bound.
//! 3. `local` rounds that to a good whole outcome.
//! 4. `search` proves it best, or betters it. Only the morsels in the `contest` could change hands, and `beam` goes
//!    through those.

mod assignment;
mod beam;
mod contest;
mod layer;
mod local;
mod market;
mod search;
mod targets;
mod welfare;

use assignment::Matching;
use market::Market;
use search::Proof;
use welfare::Welfare;

use crate::fairness::split::{self, Goal};
use crate::number::floats::Floats;
use crate::{Dinner, Error, Outcome, Work};

pub(super) fn divide(dinner: &Dinner, work: &mut Work) -> Result<Outcome, Error> {
    if let (Ok(columns), true) = (dinner.pair(), dinner.has_equal_claims()) {
        let (_, owners) = split::best(columns.each_ref(), None, dinner.width(), Goal::product(), work)?;
        return Ok(Outcome::of_owners(dinner, owners));
    }
    work.spend(200 * dinner.morsel_count() * dinner.player_count())?;
    match best(dinner, &vec![None; dinner.morsel_count()], u64::MAX, work)? {
        Found { owners, is_proved: true, .. } => Ok(Outcome::of_owners(dinner, owners)),
        _ => Err(Error::WorkLimit),
    }
}

pub(crate) struct Found {
    /// By morsel.
    pub(crate) owners: Vec<u8>,
    pub(crate) is_proved: bool,
    /// By the market's bound: the part by which the weighted geometric mean of the scores could be higher, at most.
    pub(crate) gap: Option<f64>,
}

/// The best outcome that `steps` of search find. `kept` morsels stay with their owners. The rest of the work is about linear.
pub(crate) fn best(dinner: &Dinner, kept: &[Option<u8>], steps: u64, work: &mut Work) -> Result<Found, Error> {
    let everyone = 0..dinner.player_count();
    let mut owners = kept.to_vec();
    let unowned =
        |owners: &[Option<u8>]| (0..owners.len()).filter(|&morsel| owners[morsel].is_none()).collect::<Vec<_>>();
    let base = |player: usize| {
        dinner.columns[player].sum((0..kept.len()).filter(|&morsel| kept[morsel] == Some(player as u8)))
    };
    let wants = |player: usize, morsel: usize| dinner.utility(player, morsel).sign().is_gt();

    let needy: Vec<usize> = everyone.clone().filter(|&player| base(player).sign().is_eq()).collect();
    let matching = Matching::new(dinner, &needy, &unowned(&owners));
    let crowded = matching.crowded(&needy);
    let held: Vec<_> = crowded.iter().map(|&player| matching.held[player]).collect();
    let contested: Vec<usize> = held.iter().flatten().copied().collect();
    let assigned = work.capped(steps, |work| assignment::assign(dinner, &crowded, &contested, work))?;
    let mut is_proved = assigned.is_some();
    let mut gap = None;
    for (&player, morsel) in crowded.iter().zip(assigned.unwrap_or(held)) {
        if let Some(morsel) = morsel {
            owners[morsel] = Some(player as u8);
        }
    }

    let mut morsels = unowned(&owners);
    let players: Vec<usize> = everyone
        .clone()
        .filter(|&player| !crowded.contains(&player) && morsels.iter().any(|&morsel| wants(player, morsel)))
        .collect();
    morsels.retain(|&morsel| players.iter().any(|&player| wants(player, morsel)));
    if !morsels.is_empty() {
        let serving =
            |(&player, member): (&usize, u8)| Some((morsels.binary_search(&matching.held[player]?).ok()?, member));
        let serving: Vec<_> = players.iter().zip(0..).filter_map(serving).collect();
        let mut search = work.unlimited(|work| start(dinner, &players, morsels, kept, &serving, work))?;
        let is_assigned = is_proved;
        is_proved &= work.capped(steps, |work| search.prove(work))?.is_some();
        let market = &search.market;
        let lead = market.bound() + market.margin() - market.value(&market.scores(&search.owners));
        gap = Some((lead / market.weights.iter().sum::<f64>()).exp_m1()).filter(|gap| is_assigned && gap.is_finite());
        for (&morsel, &owner) in search.morsels.iter().zip(&search.owners) {
            owners[morsel] = Some(players[usize::from(owner)] as u8);
        }
    }

    // What nobody wants goes to whoever has the fewest morsels.
    let mut counts = vec![0_usize; dinner.player_count()];
    owners.iter().flatten().for_each(|&owner| counts[usize::from(owner)] += 1);
    let spare = |owner: Option<u8>| {
        owner.unwrap_or_else(|| {
            let fewest = everyone.clone().min_by_key(|&player| counts[player]).unwrap_or(0);
            counts[fewest] += 1;
            fewest as u8
        })
    };
    Ok(Found { owners: owners.into_iter().map(spare).collect(), is_proved, gap })
}

/// The market of players who can all be served, and a first outcome.
fn start<'a>(
    dinner: &'a Dinner,
    players: &[usize],
    morsels: Vec<usize>,
    kept: &[Option<u8>],
    serving: &[(usize, u8)],
    work: &mut Work,
) -> Result<Proof<'a>, Error> {
    work.reserve(kept.len() * (8 * players.len() + 64))?;
    let columns: Vec<_> = players.iter().map(|&player| &dinner.columns[player]).collect();
    let member = |morsel: usize| players.iter().position(|&player| Some(player as u8) == kept[morsel]);
    let (held, holders): (Vec<usize>, Vec<u8>) =
        (0..kept.len()).filter_map(|morsel| Some((morsel, member(morsel)? as u8))).unzip();
    // The kept morsels come along, so that they are in the same units.
    let mut floats = Floats::new(&columns, &[&morsels[..], &held].concat());
    let rough_base = floats.split_off(morsels.len()).scores(&holders);
    let own = |member: usize| {
        held.iter().zip(&holders).filter(move |(_, holder)| usize::from(**holder) == member).map(|(&morsel, _)| morsel)
    };
    let base = columns.iter().enumerate().map(|(member, column)| column.sum(own(member))).collect();

    let claims = dinner.claims();
    let welfare = Welfare::new(players.iter().map(|&player| claims[player].clone()).collect());
    let market = Market::new(floats, rough_base, welfare.weights.clone(), work)?;
    let mut owners = local::round(&market, serving, work)?;
    local::polish(&market, &mut owners, work)?;
    Ok(Proof { market, welfare, columns, morsels, base, steps: dinner.width().steps, owners })
}
