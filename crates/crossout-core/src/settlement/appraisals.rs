//! By market values: everyone picks her favourite in turn, of what she can pay for.

use super::arranged::{Arranged, SOLD};
use super::cash;
use crate::number::column::Column;
use crate::{Decimal, Error};

/// A sale changes the whole, and so what each can afford. Picking starts again at most this often.
const MAX_ROUNDS: usize = 8;

/// The owners, and the players in the order of their first turns.
pub(super) fn pick(arranged: &Arranged) -> Result<(Vec<u8>, Vec<usize>), Error> {
    let dinner = &*arranged.dinner;
    let favourites: Vec<Vec<u32>> = dinner.columns.iter().map(Column::descending).collect();
    let mut picking = Picking { arranged, settled: arranged.kept.clone(), proceeds: Decimal::ZERO };
    for morsel in arranged.free() {
        if (0..dinner.player_count()).all(|player| !picking.wants(player, morsel)) {
            picking.sell(morsel);
        }
    }
    let mut rounds = 0;
    loop {
        let count = picking.settled.iter().filter(|owner| owner.is_none()).count();
        let turns = arranged.order().turns(dinner.first, dinner.player_count(), dinner.entitlements(), count)?;
        let (mut owners, mut room) = picking.take_turns(&favourites, turns.clone());
        let left: Vec<usize> = (0..owners.len()).filter(|&morsel| owners[morsel].is_none()).collect();
        let mut has_sold = false;
        for morsel in left {
            // Debts that she took later may have made room for it. Failing all, it goes where it oversteps least.
            let players = 0..dinner.player_count();
            let taker = players.clone().find(|&player| picking.may_take(player, morsel, &room));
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
                if !starters.contains(&player) {
                    starters.push(player);
                }
            }
            return Ok((owners.into_iter().flatten().collect(), starters));
        }
    }
}

/// By player, how much more she can take before she must pay past her limit, times the sum of the claims.
type Room = Vec<Option<Decimal>>;

struct Picking<'a> {
    arranged: &'a Arranged<'a>,
    /// By morsel, its owner if it is kept or sold.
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
        let Some(proceeds) = proceeds.filter(|proceeds| cash::can_bear(&self.arranged.limits, proceeds)) else {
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
        self.wants(player, morsel) && room[player].as_ref().is_none_or(can_pay)
    }

    fn take(&self, player: usize, morsel: usize, owners: &mut [Option<u8>], room: &mut Room) {
        owners[morsel] = Some(player as u8);
        if let Some(room) = &mut room[player] {
            *room -= &self.cost(morsel);
        }
    }

    /// Nobody comes back to what she has passed over. If some pass, the others go on in the same order.
    fn take_turns(&self, favourites: &[Vec<u32>], mut turns: Vec<u8>) -> (Vec<Option<u8>>, Room) {
        let Arranged { claims, limits, appraisals, .. } = self.arranged;
        let unsold = appraisals.iter().zip(&self.settled).filter(|(_, owner)| **owner != Some(SOLD));
        let whole = unsold.map(|(value, _)| value.clone()).sum::<Decimal>() + &self.proceeds;
        let all_claims: Decimal = claims.iter().cloned().sum();
        let mut room: Room = limits
            .iter()
            .zip(claims)
            .map(|(limit, claim)| Some(limit.as_ref()? * &all_claims + claim * &whole))
            .collect();
        let mut owners = self.settled.clone();
        for (morsel, keeper) in self.arranged.kept.iter().enumerate() {
            if let Some(keeper) = *keeper {
                self.take(keeper.into(), morsel, &mut owners, &mut room);
            }
        }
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
