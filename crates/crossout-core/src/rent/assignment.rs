//! Who gets which room. Worths are by player, and then by room.

use std::collections::{BTreeSet, VecDeque};

use crate::{Decimal, Error, Work};

/// With spare rooms, many sets of rooms may be equally good. The search for them solves this many assignments.
const MAX_TRIALS: usize = 256;

/// An assignment of the largest total worth for each set of rooms that has one: by player, her room.
///
/// Any other such set lacks a room of the first, so it is found by closing rooms one at a time (Lawler, 1972).
pub(super) fn best(worths: &[Vec<Decimal>], work: &mut Work) -> Result<Vec<Vec<usize>>, Error> {
    let players = worths.len();
    let rooms = worths[0].len();
    let mut found: Vec<Vec<usize>> = Vec::new();
    let mut largest = None;
    let mut tried = BTreeSet::new();
    let mut waiting = VecDeque::from([BTreeSet::new()]);
    while let Some(closed) = waiting.pop_front() {
        if tried.len() == MAX_TRIALS || !tried.insert(closed.clone()) {
            continue;
        }
        work.spend(players * players * rooms)?;
        let open: Vec<usize> = (0..rooms).filter(|room| !closed.contains(room)).collect();
        let assignment = largest_total(worths, &open);
        let total: Decimal = assignment.iter().zip(worths).map(|(&room, own)| own[room].clone()).sum();
        if total < *largest.get_or_insert_with(|| total.clone()) {
            continue;
        }
        if open.len() > players {
            waiting.extend(assignment.iter().map(|&room| closed.iter().copied().chain([room]).collect()));
        }
        let has_same_rooms = |other: &Vec<usize>| other.iter().all(|room| assignment.contains(room));
        if !found.iter().any(has_same_rooms) {
            found.push(assignment);
        }
    }
    Ok(found)
}

/// The largest total worth.
pub(super) fn largest(worths: &[Vec<Decimal>]) -> Decimal {
    let all: Vec<usize> = (0..worths[0].len()).collect();
    largest_total(worths, &all).into_iter().zip(worths).map(|(room, own)| own[room].clone()).sum()
}

/// The Hungarian method, by shortest augmenting paths (Kuhn, 1955; Jonker and Volgenant, 1987), in players² × rooms steps.
///
/// Invariant: a player's `gain` and a room's `price` add up to at least her worth of it, and to just that if it is hers.
fn largest_total(worths: &[Vec<Decimal>], open: &[usize]) -> Vec<usize> {
    /// The cheapest known way to free a room: its loss, and the room whose tenant would move in.
    #[derive(Clone)]
    struct Path {
        loss: Decimal,
        from: Option<usize>,
    }

    let rooms = worths[0].len();
    let mut gain = vec![Decimal::ZERO; worths.len()];
    let mut price = vec![Decimal::ZERO; rooms];
    let mut tenant: Vec<Option<usize>> = vec![None; rooms];
    for newcomer in 0..worths.len() {
        let slack = |player: usize, room: usize| &gain[player] + &price[room] - &worths[player][room];
        let mut paths: Vec<Path> = (0..rooms).map(|room| Path { loss: slack(newcomer, room), from: None }).collect();
        let mut unreached = open.to_vec();
        let mut reached = Vec::new();
        let vacant = loop {
            let nearest = (0..unreached.len()).min_by_key(|&index| &paths[unreached[index]].loss).unwrap_or(0);
            let room = unreached.remove(nearest);
            let Some(mover) = tenant[room] else { break room };
            reached.push((room, mover));
            for &next in &unreached {
                let loss = &paths[room].loss + &slack(mover, next);
                if loss < paths[next].loss {
                    paths[next] = Path { loss, from: Some(room) };
                }
            }
        };

        gain[newcomer] -= &paths[vacant].loss;
        for (room, mover) in reached {
            let rise = &paths[vacant].loss - &paths[room].loss;
            price[room] += &rise;
            gain[mover] -= &rise;
        }
        let mut room = vacant;
        while let Some(from) = paths[room].from {
            tenant[room] = tenant[from];
            room = from;
        }
        tenant[room] = Some(newcomer);
    }
    let mut assignment = vec![0; worths.len()];
    for (room, player) in tenant.into_iter().enumerate() {
        if let Some(player) = player {
            assignment[player] = room;
        }
    }
    assignment
}

/// Bottleneck assignment: by room, its tenant, so that the least `margin` is as large as it can be.
///
/// `margins` is square, with `None` where a player may not have a room; each may have the room of her own number.
/// It bisects on the margin, and tests each by augmenting paths.
pub(super) fn widest_margin(margins: &[Vec<Option<Decimal>>]) -> Vec<usize> {
    let matching = |least: &Decimal| {
        let is_allowed = |player: usize, room: usize| margins[player][room].as_ref().is_some_and(|own| own >= least);
        let mut tenants = vec![None; margins.len()];
        for player in 0..margins.len() {
            house(player, &is_allowed, &mut tenants, &mut vec![false; margins.len()]);
        }
        tenants.into_iter().collect::<Option<Vec<usize>>>()
    };
    let mut levels: Vec<&Decimal> = margins.iter().flatten().flatten().collect();
    levels.sort_unstable();
    let possible = levels.partition_point(|least| matching(least).is_some());
    levels[..possible].last().and_then(|least| matching(least)).unwrap_or_else(|| (0..margins.len()).collect())
}

/// Finds the player a room, moving its tenant on if need be. She tries her own first.
fn house(
    player: usize,
    is_allowed: &impl Fn(usize, usize) -> bool,
    tenants: &mut [Option<usize>],
    asked: &mut [bool],
) -> bool {
    for room in (player..tenants.len()).chain(0..player) {
        if asked[room] || !is_allowed(player, room) {
            continue;
        }
        asked[room] = true;
        if tenants[room].is_none_or(|tenant| house(tenant, is_allowed, tenants, asked)) {
            tenants[room] = Some(player);
            return true;
        }
    }
    false
}
