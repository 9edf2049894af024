//! People who must have a certain room, or must share one.
//!
//! With such bonds there may be no rents that leave everyone content. So those who are bound count every other room as
//! worth less, by the worth that the bonds cost in all. That makes their rooms an assignment of the largest worth, and
//! nobody else has cause to envy.

use std::ops::Range;

use super::assignment;
use crate::{Decimal, Error, Work};

/// So many ways to give every party a room are compared.
const MAX_WAYS: usize = 256;

/// Some players, who all get places in one of these rooms. A room is a range of morsels.
#[derive(Clone, Debug)]
pub(super) struct Party {
    pub(super) players: Vec<usize>,
    pub(super) rooms: Vec<Range<usize>>,
}

pub(super) struct Bonds {
    /// By player, the room that she must have.
    pub(super) rooms: Vec<Option<Range<usize>>>,
    /// How much less the rooms are worth in all, because of that.
    pub(super) cost: Decimal,
}

impl Bonds {
    /// The rooms for the parties with which the places are worth most. `worths` are by player, and then by place.
    pub(super) fn best(
        parties: &[Party],
        places: &[usize],
        worths: &[Vec<Decimal>],
        work: &mut Work,
    ) -> Result<Self, Error> {
        let mut ways = vec![vec![None; worths.len()]];
        if parties.is_empty() {
            return Ok(Self { rooms: ways.remove(0), cost: Decimal::ZERO });
        }
        // Those with the least choice go first, so that the ways stay few.
        let mut parties: Vec<&Party> = parties.iter().collect();
        parties.sort_by_key(|party| party.rooms.len());
        for party in parties {
            let with_party = |way: &Vec<Option<Range<usize>>>, room: &Range<usize>| {
                let mut way = way.clone();
                party.players.iter().for_each(|&player| way[player] = Some(room.clone()));
                (way.iter().flatten().filter(|taken| *taken == room).count() <= room.len()).then_some(way)
            };
            let next = ways.iter().flat_map(|way| party.rooms.iter().filter_map(|room| with_party(way, room)));
            ways = next.take(MAX_WAYS + 1).collect();
            if ways.len() > MAX_WAYS {
                return Err(Error::WorkLimit);
            }
        }
        // No gain elsewhere makes up for this much.
        let barring = worths.iter().flatten().map(Decimal::abs).sum::<Decimal>() + &Decimal::ONE;
        work.spend(ways.len() * worths.len() * worths.len() * places.len())?;
        let free = assignment::largest(worths);
        let bound = |rooms| {
            let bonds = Self { rooms, cost: barring.clone() };
            Self { cost: &free - &assignment::largest(&bonds.felt(places, worths, &Decimal::ZERO)), ..bonds }
        };
        ways.into_iter().map(bound).min_by(|one, other| one.cost.cmp(&other.cost)).ok_or(Error::TooFewRooms)
    }

    /// The worths, with those of the rooms that a player may not have lowered by the cost, and by `more`.
    pub(super) fn felt(&self, places: &[usize], worths: &[Vec<Decimal>], more: &Decimal) -> Vec<Vec<Decimal>> {
        let hers = |(own, room): (&Vec<Decimal>, &Option<Range<usize>>)| {
            let is_barred = |place: &usize| room.as_ref().is_some_and(|room| !room.contains(place));
            let felt = |(worth, place): (&Decimal, &usize)| {
                if is_barred(place) { worth - &self.cost - more } else { worth.clone() }
            };
            own.iter().zip(places).map(felt).collect()
        };
        worths.iter().zip(&self.rooms).map(hers).collect()
    }
}
