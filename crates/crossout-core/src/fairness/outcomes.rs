//! The score pairs of the paper's first figure. Each player keeps her number of turns.

use super::sums::{Keep, sums};
use crate::game::crossout::Dislikes;
use crate::game::plate::Plate;
use crate::{Decimal, Dinner, Error, Work};

/// The score pairs that no other outcome betters, by rising first score.
///
/// ```
/// # extern crate crossout_core as crossout;
/// use crossout::{Dinner, Work, frontier};
///
/// let dinner = Dinner::new([[1, 2], [2, 3], [3, 1]])?.with_first(0)?;
/// let pairs = frontier(&dinner, &mut Work::default())?;
/// assert_eq!(pairs, [[4.into(), 3.into()], [5.into(), 2.into()]]);
/// # Ok::<(), crossout::Error>(())
/// ```
///
/// # Errors
/// If there are more than two players, or the work runs out.
pub fn frontier(dinner: &Dinner, work: &mut Work) -> Result<Vec<[Decimal; 2]>, Error> {
    score_pairs(dinner, Keep::Efficient, work)
}

/// Every distinct score pair, in rising order.
///
/// # Errors
/// If there are more than two players, or the work runs out.
pub fn cloud(dinner: &Dinner, work: &mut Work) -> Result<Vec<[Decimal; 2]>, Error> {
    score_pairs(dinner, Keep::Distinct, work)
}

fn score_pairs(dinner: &Dinner, keep: Keep, work: &mut Work) -> Result<Vec<[Decimal; 2]>, Error> {
    let size = dinner.turns().filter(|&player| player == 0).count();
    let width = dinner.width();
    let columns = dinner.pair()?;
    let mut pairs = work.scope(|work| {
        work.reserve(4 * dinner.morsel_count() * width.bytes)?;
        let morsels: Vec<[Decimal; 2]> =
            columns[0].aligned().into_iter().zip(columns[1].aligned()).map(Into::into).collect();
        sums(&morsels, size, keep, width, work)
    })?;
    work.reserve(2 * pairs.len() * width.bytes)?;
    pairs.reverse();
    Ok(pairs)
}

/// About the steps that both players' [`deviations`] take. The bundles that they can reach are as
/// many as the paths that stay on either side of the order of turns: Catalan numbers, if it alternates.
pub fn deviation_steps(dinner: &Dinner) -> f64 {
    if dinner.morsel_count() > 64 {
        return f64::INFINITY;
    }
    let paths = |player: usize| {
        let mut by_picks = vec![1.0];
        for mover in dinner.turns() {
            by_picks.extend((mover == player).then_some(0.0));
            (1..by_picks.len()).rev().for_each(|picks| by_picks[picks] += by_picks[picks - 1]);
        }
        by_picks[by_picks.len() - 1]
    };
    32.0 * dinner.morsel_count() as f64 * (paths(0) + paths(1))
}

/// The score pairs that `player` can reach against crossout, in rising order.
///
/// # Errors
/// If there are more than two players or no such player, or the work runs out, as it always
/// does past 64 morsels.
pub fn deviations(dinner: &Dinner, player: usize, work: &mut Work) -> Result<Vec<[Decimal; 2]>, Error> {
    let dislikes = Dislikes::of(&dinner.as_played())?;
    let morsels = dinner.morsel_count();
    if player >= 2 {
        return Err(Error::UnknownPlayer(player));
    }
    if morsels > 64 {
        return Err(Error::WorkLimit);
    }
    let members = |set: u64| (0..morsels).filter(move |&morsel| set >> morsel & 1 == 1);

    // Positions as sets of morsels: those eaten, and those of them that are hers.
    let mut positions = vec![(0_u64, 0_u64)];
    for (turn, mover) in dinner.turns().enumerate() {
        let count = positions.len() * if mover == player { morsels - turn } else { 1 };
        work.spend(count * 10)?;
        work.scope(|work| work.reserve((positions.len() + count) * size_of::<(u64, u64)>()))?;
        let mut next = Vec::with_capacity(count);
        for alike in positions.chunk_by(|one, other| one.0 == other.0) {
            let eaten = alike[0].0;
            if mover == player {
                for morsel in members(!eaten) {
                    next.extend(alike.iter().map(|(_, hers)| (eaten | 1 << morsel, hers | 1 << morsel)));
                }
            } else {
                work.spend(3 * morsels)?;
                let mut plate = Plate::full(morsels);
                members(eaten).for_each(|morsel| plate.remove(morsel as u32));
                let reply = dislikes.cross_out(plate, &dinner.turns[turn..])[morsels - turn - 1];
                next.extend(alike.iter().map(|&(_, hers)| (eaten | 1 << reply, hers)));
            }
        }
        next.sort_unstable();
        next.dedup();
        next.shrink_to_fit();
        positions = next;
    }

    let width = dinner.width();
    work.spend(positions.len() * (40 + morsels) * width.steps)?;
    work.reserve(2 * positions.len() * width.bytes)?;
    let scores = |&(_, hers): &(u64, u64)| {
        [0, 1].map(|owner| dinner.columns[owner].sum(members(if owner == player { hers } else { !hers })))
    };
    let mut pairs: Vec<_> = positions.iter().map(scores).collect();
    pairs.sort_unstable();
    pairs.dedup();
    Ok(pairs)
}
