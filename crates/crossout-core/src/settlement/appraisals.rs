//! By market values: everyone picks her favourite in turn, of what she can pay for.

use super::arranged::{Arranged, SOLD};
use super::cash::Level;
use super::reason::Reason;
use crate::number::column::Column;
use crate::{Decimal, Error};

/// A sale changes the whole, and so what each can afford. Picking starts again at most this often.
const MAX_ROUNDS: usize = 8;

/// The lists are by morsel, but for the players in the order of their first turns.
pub(super) struct Picked {
    pub(super) owners: Vec<u8>,
    pub(super) reasons: Vec<Reason>,
    pub(super) starters: Vec<usize>,
}

pub(super) fn pick(arranged: &Arranged) -> Result<Picked, Error> {
    let dinner = &*arranged.dinner;
    let favourites: Vec<Vec<u32>> = dinner.columns.iter().map(Column::descending).collect();
    let mut picking = Picking { arranged, settled: arranged.kept.clone(), proceeds: arranged.certain_proceeds() };
    for morsel in arranged.free() {
        if (0..dinner.player_count()).all(|player| !picking.wants(player, morsel)) {
            picking.sell(morsel);
        }
    }
    let unwanted = picking.settled.clone();
    picking.leave_with_holders();
    let mut rounds = 0;
    loop {
        let count = picking.settled.iter().filter(|owner| owner.is_none()).count();
        let turns = arranged.order().turns(dinner.first, dinner.player_count(), dinner.entitlements(), count)?;
        let (mut owners, mut room) = picking.take_turns(&favourites, turns.clone());
        let left: Vec<usize> = (0..owners.len()).filter(|&morsel| owners[morsel].is_none()).collect();
        let (mut has_sold, mut unaffordable) = (false, Vec::new());
        for morsel in left {
            // Debts that she took later may have made room for it. Failing all, it goes where it oversteps least.
            let players = 0..dinner.player_count();
            let taker = players.clone().find(|&player| picking.may_take(player, morsel, &room));
            unaffordable.extend(taker.is_none().then_some(morsel));
            if taker.is_none() && picking.sell(morsel) {
                (owners[morsel], has_sold) = (Some(SOLD), true);
                continue;
            }
            let roomiest = players.rev().max_by_key(|&player| (room[player].is_none(), room[player].clone()));
            picking.take(taker.or(roomiest).unwrap_or(0), morsel, &mut owners, &mut room);
        }
        rounds += 1;
        if !has_sold || rounds == MAX_ROUNDS {
            let mut starters = Vec::new();
            for player in turns.into_iter().map(usize::from) {
                if !starters.contains(&player) && !arranged.passing.contains(&player) {
                    starters.push(player);
                }
            }
            let reason = |morsel: usize| match picking.settled[morsel] {
                _ if unwanted[morsel].is_some() => Reason::Unwanted,
                None if unaffordable.binary_search(&morsel).is_err() => Reason::Picked,
                None | Some(SOLD) => Reason::CashLimits,
                Some(_) => Reason::HolderWinsTie,
            };
            let reasons = (0..owners.len()).map(reason).collect();
            return Ok(Picked { owners: owners.into_iter().flatten().collect(), reasons, starters });
        }
    }
}

/// By player, how much more she can take before she must pay past her limit, times the sum of the claims.
type Room = Vec<Option<Decimal>>;

struct Picking<'a> {
    arranged: &'a Arranged<'a>,
    /// By morsel, its owner if it is kept, sold or left with its holder.
    settled: Vec<Option<u8>>,
    proceeds: Decimal,
}

impl Picking<'_> {
    /// What has no price must go to somebody, wanted or not.
    fn wants(&self, player: usize, morsel: usize) -> bool {
        self.arranged.price(morsel).is_none() || self.arranged.dinner.utility(player, morsel).sign().is_gt()
    }

    /// Unless it has no price, or it would cost more to be rid of than everyone can pay.
    fn sell(&mut self, morsel: usize) -> bool {
        let proceeds = self.arranged.price(morsel).map(|price| &self.proceeds + price);
        let Some(proceeds) = proceeds.filter(|proceeds| self.arranged.bounds.can_bear(proceeds)) else {
            return false;
        };
        (self.settled[morsel], self.proceeds) = (Some(SOLD), proceeds);
        true
    }

    fn cost(&self, morsel: usize) -> Decimal {
        self.arranged.claims.iter().cloned().sum::<Decimal>() * &self.arranged.appraisals[morsel]
    }

    fn may_take(&self, player: usize, morsel: usize, room: &Room) -> bool {
        let can_pay = |room: &Decimal| self.arranged.appraisals[morsel].sign().is_le() || self.cost(morsel) <= *room;
        let passes = self.arranged.passing.contains(&player) && self.arranged.appraisals[morsel].sign().is_ge();
        !passes && self.wants(player, morsel) && room[player].as_ref().is_none_or(can_pay)
    }

    fn take(&self, player: usize, morsel: usize, owners: &mut [Option<u8>], room: &mut Room) {
        owners[morsel] = Some(player as u8);
        if let Some(room) = &mut room[player] {
            *room -= &self.cost(morsel);
        }
    }

    /// As far as they can pay for it.
    fn leave_with_holders(&mut self) {
        let (mut owners, mut room) = self.start();
        for morsel in self.arranged.free() {
            let holder = self.arranged.holder(morsel).map(usize::from).filter(|_| owners[morsel].is_none());
            if let Some(holder) = holder.filter(|&holder| self.may_take(holder, morsel, &room)) {
                self.take(holder, morsel, &mut owners, &mut room);
            }
        }
        self.settled = owners;
    }

    /// What is settled, and the room that it leaves.
    fn start(&self) -> (Vec<Option<u8>>, Room) {
        let Arranged { claims, bounds, appraisals, .. } = self.arranged;
        let unsold = appraisals.iter().zip(&self.settled).filter(|(_, owner)| **owner != Some(SOLD));
        let whole = unsold.map(|(value, _)| value.clone()).sum::<Decimal>() + &self.proceeds;
        let all_claims: Decimal = claims.iter().cloned().sum();
        let level = Level::new(&vec![Decimal::ZERO; claims.len()], claims, &bounds.without_limits(), &whole);
        let due = |player: usize| match &level {
            Some(level) if level.claims != all_claims => {
                let part = (&claims[player] * &level.pool * &all_claims).rounded_quotient(&level.claims, 30);
                bounds.floors[player].iter().map(|floor| floor * &all_claims).fold(part, Decimal::max)
            }
            _ => &claims[player] * &whole,
        };
        let room = |player: usize| Some(bounds.limits[player].as_ref()? * &all_claims + due(player));
        let mut room: Room = (0..claims.len()).map(room).collect();
        let mut owners = self.settled.clone();
        for (morsel, keeper) in self.settled.iter().enumerate() {
            if let Some(keeper) = keeper.filter(|&keeper| keeper != SOLD) {
                self.take(keeper.into(), morsel, &mut owners, &mut room);
            }
        }
        (owners, room)
    }

    /// Nobody comes back to what she has passed over. If some pass, the others go on in the same order.
    fn take_turns(&self, favourites: &[Vec<u32>], mut turns: Vec<u8>) -> (Vec<Option<u8>>, Room) {
        let (mut owners, mut room) = self.start();
        let mut lists: Vec<_> = favourites.iter().map(|list| list.iter().map(|&morsel| morsel as usize)).collect();
        while !turns.is_empty() {
            turns.retain(|&player| {
                let player = usize::from(player);
                let choice =
                    lists[player].find(|&morsel| owners[morsel].is_none() && self.may_take(player, morsel, &room));
                choice.inspect(|&morsel| self.take(player, morsel, &mut owners, &mut room)).is_some()
            });
        }
        (owners, room)
    }
}
