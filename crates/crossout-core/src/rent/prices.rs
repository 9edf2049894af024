//! The fairest envy-free rents of one set of rooms, in players³ steps.
//!
//! Envy-freeness is a system of difference constraints, so shortest paths do the work of a linear program.
//! Every number here is whole, and a multiple of players × players!, so that each division is exact.

use super::assignment::widest_margin;
use crate::Decimal;

/// The rooms that are let, numbered as the players who have them in an assignment of the largest worth.
pub(super) struct Flat {
    /// By player, and then by room.
    worths: Vec<Vec<Decimal>>,
    /// `markup[a][b]` is the most that room b may cost above room a, if nobody is to envy.
    markup: Vec<Vec<Decimal>>,
}

pub(super) struct Priced {
    /// By room.
    pub(super) tenants: Vec<usize>,
    /// By room.
    pub(super) rents: Vec<Decimal>,
    /// The least that had to be added to every budget.
    pub(super) overstep: Decimal,
}

impl Flat {
    pub(super) fn new(worths: Vec<Vec<Decimal>>) -> Self {
        let rooms = 0..worths.len();
        let above = |base: usize| rooms.clone().map(|room| &worths[room][room] - &worths[room][base]).collect();
        let mut markup: Vec<Vec<Decimal>> = rooms.clone().map(above).collect();
        // Floyd and Warshall. No cycle is negative, since the assignment has the largest worth.
        for through in rooms.clone() {
            for base in rooms.clone() {
                for room in rooms.clone() {
                    let indirect = &markup[base][through] + &markup[through][room];
                    if indirect < markup[base][room] {
                        markup[base][room] = indirect;
                    }
                }
            }
        }
        Self { worths, markup }
    }

    /// The lists are by player. Whoever is bound stays in her room.
    pub(super) fn price(&self, rent: &Decimal, budgets: &[Option<Decimal>], is_bound: &[bool]) -> Priced {
        // No envy-free rent comes near this, so it can stand for a budget that was not given.
        let widest = self.markup.iter().flatten().map(Decimal::abs).max().unwrap_or_default();
        let boundless = rent + &widest + &widest;
        let budgets: Vec<Decimal> =
            budgets.iter().map(|budget| budget.as_ref().unwrap_or(&boundless).clone()).collect();
        let tenants = self.tenants(&budgets, is_bound);

        let within_budgets = self.highest_below(self.rooms().map(|room| (room, &budgets[tenants[room]])));
        let floors = self.floors(rent);
        let for_the_rent = (rent - &sum(&within_budgets)).floor_quotient(&self.worths.len().into());
        let for_the_floors = floors.iter().flatten().zip(&within_budgets).map(|(floor, cap)| floor - cap);
        let overstep = for_the_floors.fold(for_the_rent, Decimal::max).max(Decimal::ZERO);
        let caps = within_budgets.iter().map(|cap| cap + &overstep).collect();
        Priced { rents: self.leximin(rent, &tenants, caps, floors.as_deref()), tenants, overstep }
    }

    fn rooms(&self) -> std::ops::Range<usize> {
        0..self.worths.len()
    }

    /// By room, the highest envy-free rents that keep below these caps on some of the rooms.
    fn highest_below<'a>(&self, caps: impl Iterator<Item = (usize, &'a Decimal)>) -> Vec<Decimal> {
        let caps: Vec<_> = caps.collect();
        let highest = |room: usize| caps.iter().map(|&(base, cap)| cap + &self.markup[base][room]).min();
        self.rooms().map(|room| highest(room).unwrap_or_default()).collect()
    }

    /// By room, the lowest envy-free rents of which none is below 0; unless those add up to more than the rent.
    fn floors(&self, rent: &Decimal) -> Option<Vec<Decimal>> {
        let floor = |markups: &Vec<Decimal>| markups.iter().map(|markup| -markup).max().unwrap_or_default();
        let floors: Vec<Decimal> = self.markup.iter().map(floor).collect();
        (sum(&floors) <= *rent).then_some(floors)
    }

    /// By room. Where rents must differ by a fixed sum, people can change rooms at no loss; the budgets decide.
    fn tenants(&self, budgets: &[Decimal], is_bound: &[bool]) -> Vec<usize> {
        let is_tied = |one: usize, other: usize| self.markup[one][other] == -&self.markup[other][one];
        let mut tenants: Vec<usize> = self.rooms().collect();
        for base in self.rooms() {
            let group: Vec<usize> = self.rooms().filter(|&room| is_tied(base, room)).collect();
            if group.len() == 1 || group[0] != base {
                continue;
            }
            let margin = |player: usize, room: usize| {
                let suits_equally =
                    &self.worths[player][room] - &self.worths[player][player] == self.markup[player][room];
                (suits_equally && (player == room || !is_bound[player]))
                    .then(|| &budgets[player] - &self.markup[base][room])
            };
            let margins: Vec<Vec<_>> =
                group.iter().map(|&player| group.iter().map(|&room| margin(player, room)).collect()).collect();
            for (&room, member) in group.iter().zip(widest_margin(&margins)) {
                tenants[room] = group[member];
            }
        }
        tenants
    }

    /// Raises the least gain, which is worth less rent, as far as it will go. Whoever then stands at her floor
    /// can gain no more, so her rent is fixed, and the others go on.
    fn leximin(
        &self,
        rent: &Decimal,
        tenants: &[usize],
        mut caps: Vec<Decimal>,
        floors: Option<&[Decimal]>,
    ) -> Vec<Decimal> {
        let worth = |room: usize| &self.worths[tenants[room]][room];
        let mut unfixed: Vec<usize> = self.rooms().collect();
        while !unfixed.is_empty() {
            let at_no_gain = self.highest_below(unfixed.iter().map(|&room| (room, worth(room))));
            let gain = common_gain(&at_no_gain, &caps, rent);
            let most_gain = |floors: &[Decimal], room: usize| worth(room) - &floors[room];
            let limit = floors.and_then(|floors| unfixed.iter().map(|&room| most_gain(floors, room)).min());
            let Some((floors, limit)) = floors.zip(limit).filter(|(_, limit)| *limit < gain) else {
                return at_no_gain.iter().zip(caps).map(|(highest, cap)| cap.min(highest - &gain)).collect();
            };
            for room in unfixed.extract_if(.., |room| most_gain(floors, *room) == limit) {
                caps[room] = floors[room].clone();
            }
            caps = self.highest_below(caps.iter().enumerate());
        }
        caps
    }
}

/// Water-filling: the gain at which the lesser of each cap and `at_no_gain` less that gain adds up to the rent.
fn common_gain(at_no_gain: &[Decimal], caps: &[Decimal], rent: &Decimal) -> Decimal {
    // A rent falls below its cap once the gain passes its threshold.
    let mut thresholds: Vec<Decimal> = at_no_gain.iter().zip(caps).map(|(highest, cap)| highest - cap).collect();
    thresholds.sort_unstable();
    let excess = sum(caps) - rent;
    let gain = |falling: usize| (&excess + &sum(&thresholds[..falling])).floor_quotient(&falling.into());
    let falling = (1..thresholds.len()).find(|&falling| gain(falling) <= thresholds[falling]);
    gain(falling.unwrap_or(thresholds.len()))
}

fn sum(numbers: &[Decimal]) -> Decimal {
    numbers.iter().cloned().sum()
}
