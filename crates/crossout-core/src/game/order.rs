//! Who takes each turn.

use std::ops::Range;

use crate::{Decimal, Error};

/// Doubles that differ by more than this part of their size stand for different numbers.
const SURELY_APART: f64 = 1e-12;

/// The order of turns. Players count from 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum TurnOrder {
    /// Round and round: ABAB, or ABCABC.
    #[default]
    Alternating,
    /// There and back: ABBAABBA, or ABCCBA.
    Snake,
    /// ABBABAAB: Brams and Taylor's balanced alternation, for two players.
    ThueMorse,
    /// These players' turns, repeated or cut to one for each morsel.
    List(Vec<usize>),
    /// The next turn goes to whoever has had the fewest for her entitlement. Greedy picks of goods
    /// are then envy-free up to one morsel, by entitlements.
    Adams,
    /// The same, counting half a turn more: between Adams and Jefferson, with neither guarantee.
    Webster,
    /// The same, counting a turn more (d'Hondt). Greedy picks are proportional up to one morsel.
    Jefferson,
}

impl TurnOrder {
    /// Whether it shares the turns out by entitlements.
    pub fn follows_entitlements(&self) -> bool {
        matches!(self, Self::Adams | Self::Webster | Self::Jefferson)
    }

    /// The owners of some turns, counted from 0, between just the players in `seats`, of whom the first starts. They are
    /// the turns that these players have among any more, so whoever drops out changes nothing for the others. There are
    /// none if nobody is left whom the order gives a turn. `entitlements` are by player.
    #[doc(hidden)]
    pub fn among(&self, seats: &[usize], entitlements: &[Decimal], turns: Range<usize>) -> Vec<usize> {
        let seat_of = |player: &usize| seats.iter().position(|seated| seated == player);
        let order = match self {
            _ if seats.is_empty() => return Vec::new(),
            Self::List(list) => Self::List(list.iter().filter_map(seat_of).collect()),
            Self::ThueMorse if seats.len() == 1 => Self::Alternating,
            order => order.clone(),
        };
        let entitlements: Vec<Decimal> = seats.iter().map(|&player| entitlements[player].clone()).collect();
        let owners = order.turns(Some(0), seats.len(), Some(&entitlements), turns.end).unwrap_or_default();
        owners.into_iter().skip(turns.start).map(|seat| seats[usize::from(seat)]).collect()
    }

    /// The owner of each turn. `first` starts the orders that go round.
    pub(crate) fn turns(
        &self,
        first: Option<usize>,
        players: usize,
        entitlements: Option<&[Decimal]>,
        morsels: usize,
    ) -> Result<Vec<u8>, Error> {
        let by_divisor = |halves| {
            entitlements.map_or_else(|| repeated(0..players, morsels), |shares| by_divisor(shares, halves, morsels))
        };
        // The paper's convention: of two who alternate, the second moves last.
        let by_parity = players == 2 && *self == Self::Alternating;
        let first = first.unwrap_or(if by_parity { morsels % 2 } else { 0 });
        if first >= players {
            return Err(Error::UnknownPlayer(first));
        }
        let round = (first..players).chain(0..first);
        Ok(match self {
            Self::Alternating => repeated(round, morsels),
            Self::Snake => repeated(round.clone().chain(round.rev()), morsels),
            Self::ThueMorse if players != 2 => return Err(Error::NeedsTwoPlayers),
            Self::ThueMorse => (0..morsels).map(|turn| (turn.count_ones() % 2) as u8 ^ first as u8).collect(),
            Self::Adams => by_divisor(0),
            Self::Webster => by_divisor(1),
            Self::Jefferson => by_divisor(2),
            Self::List(list) if list.is_empty() => return Err(Error::EmptyOrder),
            Self::List(list) => match list.iter().find(|&&player| player >= players) {
                Some(&stranger) => return Err(Error::UnknownPlayer(stranger)),
                None => repeated(list.iter().copied(), morsels),
            },
        })
    }
}

/// Each turn goes to the smallest (turns so far + `halves`/2) / entitlement; among equals to the
/// larger entitlement, then the first listed (Brams and Kaplan).
fn by_divisor(entitlements: &[Decimal], halves: usize, morsels: usize) -> Vec<u8> {
    let rough: Vec<f64> = entitlements.iter().map(Decimal::roughly).collect();
    let mut claims = vec![halves; entitlements.len()];
    let mut queue: Vec<usize> = (0..entitlements.len()).collect();
    let compare = |claims: &[usize], one: usize, other: usize| {
        let own = claims[one] as f64 * rough[other];
        let theirs = claims[other] as f64 * rough[one];
        if (own - theirs).abs() > SURELY_APART * own {
            return own.total_cmp(&theirs);
        }
        let exact = |one: usize, other: usize| Decimal::from(claims[one]) * &entitlements[other];
        exact(one, other)
            .cmp(&exact(other, one))
            .then_with(|| entitlements[other].cmp(&entitlements[one]))
            .then(one.cmp(&other))
    };
    queue.sort_by(|&one, &other| compare(&claims, one, other));
    let next = |_| {
        let player = queue.remove(0);
        claims[player] += 2;
        queue.insert(queue.partition_point(|&other| compare(&claims, other, player).is_lt()), player);
        player as u8
    };
    (0..morsels).map(next).collect()
}

fn repeated(round: impl Iterator<Item = usize>, length: usize) -> Vec<u8> {
    let mut turns = Vec::with_capacity(length);
    turns.extend(round.take(length).map(|player| player as u8));
    while turns.len() < length {
        turns.extend_from_within(..turns.len().min(length - turns.len()));
    }
    turns
}
