//! Each morsel to whoever bids the most, with ties settled so that little cash changes hands.

use super::arranged::{Arranged, SOLD};
use super::cash::Cash;
use crate::{Decimal, Dinner, Error, Work};

/// Steps for bettering the first way of settling the ties.
const SEARCH_STEPS: u64 = 30_000_000;

/// A morsel for which two or more bid the most.
struct Tie {
    morsel: usize,
    /// The bid, times the sum of the claims.
    bid: Decimal,
    /// A bit for each of them.
    bidders: u32,
}

pub(super) fn highest(dinner: &Dinner, morsel: usize) -> Decimal {
    dinner.columns.iter().map(|column| column.get(morsel)).max().unwrap_or_default()
}

/// A bit for each.
pub(super) fn highest_bidders(dinner: &Dinner, morsel: usize) -> u32 {
    let bid = highest(dinner, morsel);
    (0..dinner.player_count()).filter(|&player| dinner.utility(player, morsel) == bid).map(|player| 1 << player).sum()
}

/// Whether all that is not kept has gone to a highest bid, or been sold for no less.
pub(super) fn is_highest(arranged: &Arranged, owners: &[u8]) -> bool {
    arranged.free().into_iter().all(|morsel| {
        let bid = highest(&arranged.dinner, morsel);
        let price = arranged.price(morsel);
        match owners[morsel] {
            SOLD => price >= Some(&bid),
            owner => arranged.dinner.utility(owner.into(), morsel) == bid && price <= Some(&bid),
        }
    })
}

/// A sale is one more bidder, who loses ties.
pub(super) fn award(arranged: &Arranged, work: &mut Work) -> Result<Vec<u8>, Error> {
    let dinner = &*arranged.dinner;
    let players = arranged.claims.len();
    let all_claims: Decimal = arranged.claims.iter().cloned().sum();
    let mut owners = Vec::new();
    let mut ties = Vec::new();
    work.unlimited(|work| work.reserve(arranged.kept.len() * (64 + 3 * dinner.width().bytes)))?;
    for (morsel, &keeper) in arranged.kept.iter().enumerate() {
        let bid = highest(dinner, morsel);
        let mut bidders = highest_bidders(dinner, morsel);
        if let Some(holder) = arranged.holder(morsel).filter(|holder| bidders >> holder & 1 == 1) {
            bidders = 1 << holder;
        }
        let settled = keeper.or((arranged.price(morsel) > Some(&bid)).then_some(SOLD));
        owners.push(settled.unwrap_or(bidders.trailing_zeros() as u8));
        if settled.is_none() && bidders.count_ones() > 1 {
            ties.push(Tie { morsel, bid: bid * &all_claims, bidders });
        }
    }
    // By player, the cash that she would get with none of the tied morsels.
    let mut due = Cash::even(&arranged.held(&owners), &arranged.claims, &arranged.proceeds(&owners)).scaled;
    for tie in &ties {
        due[usize::from(owners[tie.morsel])] += &tie.bid;
    }
    ties.sort_by_cached_key(|tie| -tie.bid.abs());
    let mut search = TieBreaking { ties: &ties, due, counts: vec![0; players], path: Vec::new(), least: None };
    work.unlimited(|work| search.descend(&mut owners, work))?;
    let improve = |work: &mut Work| {
        while search.turn() {
            search.descend(&mut owners, work)?;
        }
        Ok(())
    };
    work.capped(SEARCH_STEPS / dinner.width().steps as u64, improve)?;
    Ok(owners)
}

/// Depth first, the largest bid first, and each first to whoever is due the most.
struct TieBreaking<'a> {
    ties: &'a [Tie],
    due: Vec<Decimal>,
    /// By player, her tied morsels. It parts those who are due the same.
    counts: Vec<usize>,
    /// For each tie so far: who has it, and the bidders not yet tried.
    path: Vec<(usize, u32)>,
    /// The least cash paid so far.
    least: Option<Decimal>,
}

impl TieBreaking<'_> {
    fn paid(&self) -> Decimal {
        -self.due.iter().filter(|due| due.sign().is_lt()).cloned().sum::<Decimal>()
    }

    fn give(&mut self, bidders: u32) {
        let bid = &self.ties[self.path.len()].bid;
        let merit = |&player: &usize| {
            let due = &self.due[player];
            (
                if bid.sign().is_lt() {
                    -due
                } else if bid.sign().is_gt() {
                    due.clone()
                } else {
                    Decimal::ZERO
                },
                std::cmp::Reverse((self.counts[player], player)),
            )
        };
        let taker = (0..self.due.len()).filter(|player| bidders >> player & 1 == 1).max_by_key(merit).unwrap_or(0);
        self.due[taker] -= bid;
        self.counts[taker] += 1;
        // A bid of 0 moves no cash, so one taker will do.
        self.path.push((taker, if bid.sign().is_eq() { 0 } else { bidders & !(1 << taker) }));
    }

    fn descend(&mut self, owners: &mut [u8], work: &mut Work) -> Result<(), Error> {
        // Only burdens can lessen what is paid, and by no more than their sum.
        work.spend(self.ties.len() - self.path.len())?;
        let burdens = self.ties[self.path.len()..].iter().filter(|tie| tie.bid.sign().is_lt());
        let mut relief: Decimal = burdens.map(|tie| tie.bid.clone()).sum();
        loop {
            work.spend(10 * self.due.len())?;
            if self.least.as_ref().is_some_and(|least| (self.paid() + &relief).max(Decimal::ZERO) >= *least) {
                return Ok(());
            }
            let Some(tie) = self.ties.get(self.path.len()) else { break };
            relief -= (&tie.bid).min(&Decimal::ZERO);
            self.give(tie.bidders);
        }
        work.spend(self.ties.len())?;
        self.least = Some(self.paid());
        for (tie, &(taker, _)) in self.ties.iter().zip(&self.path) {
            owners[tie.morsel] = taker as u8;
        }
        Ok(())
    }

    /// Goes back to the last tie with a bidder left, and gives it to her. False if there is none.
    fn turn(&mut self) -> bool {
        while let Some((taker, others)) =
            self.path.pop().filter(|_| self.least.as_ref().is_some_and(|least| least.sign().is_gt()))
        {
            self.due[taker] += &self.ties[self.path.len()].bid;
            self.counts[taker] -= 1;
            if others != 0 {
                self.give(others);
                return true;
            }
        }
        false
    }
}
