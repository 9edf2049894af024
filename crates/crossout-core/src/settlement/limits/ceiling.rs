//! Confirming exactly that no division reaches a level.
//!
//! Take a rate λ from 0 to 1 for each player, which is 1 if she has no limit. What she can pay at a level is at most
//! λ·(what she holds − her due) + (1 − λ)·her limit. So if that, with the proceeds, is below 0 even when each open morsel
//! goes where it adds most, nobody can reach the level. The search finds rates in doubles, but any rates will do.

use super::branching::{Node, Search};
use super::rough::{OPEN, Rough};
use crate::settlement::arranged::Arranged;
use crate::{Decimal, Error, Work};

const RATE_DIGITS: i32 = 9;
/// An offer in doubles that is lower than another by this part of it is certainly lower.
const CLEARLY: f64 = 1e-7;

struct Confirming<'a> {
    arranged: &'a Arranged<'a>,
    free: &'a [usize],
    rough: &'a Rough,
    /// By holder.
    kept: Vec<Decimal>,
    all_claims: Decimal,
}

/// What whoever has a claim of 1 cannot get, in any division. `None` if the search's bound cannot be confirmed.
pub(super) fn confirmed(
    arranged: &Arranged,
    free: &[usize],
    rough: &Rough,
    search: &Search,
    work: &mut Work,
) -> Result<Option<Decimal>, Error> {
    let kept = arranged.held(&arranged.settled()).into_iter().chain([arranged.certain_proceeds()]).collect();
    let confirming = Confirming { arranged, free, rough, kept, all_claims: arranged.claims.iter().cloned().sum() };
    let mut supplies = Vec::new();
    for node in &search.nodes {
        work.spend(free.len())?;
        supplies.extend(confirming.supply(node, &search.fixed(node)));
    }
    let ceiling = |margin: f64| {
        let level =
            (search.bound() + margin * search.bound().abs().max(1e-3)) * rough.scale / confirming.all_claims.roughly();
        format!("{level:.12e}").parse::<Decimal>().ok()
    };
    let is_out_of_reach =
        |level: &Decimal| supplies.iter().all(|(rates, supply)| *supply < confirming.demand(rates, level));
    Ok([1e-8, 1e-6, 1e-4, 1e-2].into_iter().filter_map(ceiling).find(is_out_of_reach))
}

impl Confirming<'_> {
    /// A node's rates, and the most that can be handed out at those in the divisions that it answers for, if there are any.
    fn supply(&self, node: &Node, fixed: &[u8]) -> Option<(Vec<Decimal>, Decimal)> {
        let limits = &self.arranged.bounds.limits;
        let whole = 10_f64.powi(RATE_DIGITS);
        let units = |(holder, rate): (usize, &f64)| match limits.get(holder) {
            Some(Some(_)) => (rate.clamp(0.0, 1.0) * whole).round(),
            _ => whole,
        };
        let units: Vec<f64> = node.rates.iter().enumerate().map(units).collect();
        let rates: Vec<Decimal> = units.iter().map(|&units| Decimal::small(units as i128, -RATE_DIGITS)).collect();

        let mut supply: Decimal = rates.iter().zip(&self.kept).map(|(rate, kept)| rate * kept).sum();
        for (rate, limit) in rates.iter().zip(limits) {
            supply += &limit.as_ref().map_or(Decimal::ZERO, |limit| (&Decimal::ONE - rate) * limit);
        }
        for (place, &morsel) in self.free.iter().enumerate() {
            let allowed = match node.branches {
                Some((branching, unvisited)) if branching == place => unvisited,
                _ if fixed[place] == OPEN => u32::MAX,
                _ => 1 << fixed[place],
            };
            let offers = self.rough.bids(place).iter().zip(&units).map(|(bid, units)| bid * units).enumerate();
            let offers = offers.filter(|(holder, _)| allowed >> holder & 1 == 1);
            let most = offers.clone().fold(f64::NEG_INFINITY, |most, (_, offer)| offer.max(most));
            let bid = |holder: usize| match self.arranged.dinner.columns.get(holder) {
                Some(column) => Some(column.get(morsel)),
                None => self.arranged.price(morsel).cloned(),
            };
            let rivals = offers.filter(|(_, offer)| *offer >= most - CLEARLY * most.abs());
            supply += &rivals.filter_map(|(holder, _)| Some(bid(holder)? * &rates[holder])).max()?;
        }
        Some((rates, supply))
    }

    /// What everyone's due comes to at these rates.
    fn demand(&self, rates: &[Decimal], level: &Decimal) -> Decimal {
        let players = rates.iter().zip(&self.arranged.claims).zip(&self.arranged.bounds.floors);
        players.map(|((rate, claim), floor)| floor.iter().cloned().fold(claim * level, Decimal::max) * rate).sum()
    }
}
