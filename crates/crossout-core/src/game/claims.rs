//! The best reply to several greedy opponents, by Xiao and Ling's dynamic programming. Exponential at worst.
//!
//! She need never take a morsel before an opponent is about to. So only the opponents' turns are gone through. Before each,
//! she may **claim** the mover's favourite, as if she had taken it at an earlier turn of hers, and then his next favourite.
//! She can never have more claims than she has had turns. A position is the set of morsels that are gone, and for each
//! position only her best score is kept.

use std::hash::BuildHasher;

use hashbrown::HashTable;

use super::plate::Plate;
use crate::number::column::Column;
use crate::{Decimal, Dinner, Error, Work};

#[derive(Clone)]
struct Position {
    /// Her worth of what the others took.
    loss: Decimal,
    /// Roughly, her worth of all that is gone.
    gone: f64,
    hash: u64,
    /// Where the list of her claims ends.
    trail: u32,
}

/// The positions with one number of claims, before one turn.
#[derive(Default)]
struct Bucket {
    positions: Vec<Position>,
    /// A bit for each morsel that is gone, position after position.
    sets: Vec<u64>,
    table: HashTable<u32>,
}

impl Bucket {
    /// Says whether it is the best way yet to this set.
    fn offer(&mut self, position: Position, set: &[u64]) -> bool {
        let is_same = |&index: &u32| {
            self.positions[index as usize].hash == position.hash
                && self.sets[index as usize * set.len()..][..set.len()] == *set
        };
        if let Some(&index) = self.table.find(position.hash, is_same) {
            let is_better = position.loss < self.positions[index as usize].loss;
            if is_better {
                self.positions[index as usize] = position;
            }
            return is_better;
        }
        self.table
            .insert_unique(position.hash, self.positions.len() as u32, |&index| self.positions[index as usize].hash);
        self.positions.push(position);
        self.sets.extend_from_slice(set);
        true
    }

    /// Up to `most` positions, reckoning that she will get half the worth of what is left.
    fn promising(&self, most: usize) -> Vec<usize> {
        let mut indices: Vec<usize> = (0..self.positions.len()).collect();
        if indices.len() > most {
            let outlook: Vec<f64> =
                self.positions.iter().map(|position| position.loss.roughly() - position.gone / 2.0).collect();
            indices.select_nth_unstable_by(most, |&one, &other| {
                outlook[one].total_cmp(&outlook[other]).then(one.cmp(&other))
            });
            indices.truncate(most);
        }
        indices
    }
}

/// Steps for one position, but for finding the mover's favourite.
pub(super) fn position_steps(dinner: &Dinner) -> usize {
    30 + 6 * dinner.width().steps + dinner.morsel_count() / 64
}

/// How many buckets a search goes through. None of them is empty.
pub(super) fn buckets(dinner: &Dinner) -> usize {
    let (mut layer, mut buckets) = (1, 0);
    for &mover in &dinner.turns {
        if mover == dinner.turns[0] { layer += 1 } else { buckets += layer }
    }
    buckets
}

/// The morsels as eaten when the first mover does her best. Only `most`
/// positions are kept for each turn and number of claims.
pub(super) fn best(dinner: &Dinner, most: usize, work: &mut Work) -> Result<Vec<u32>, Error> {
    let me = dinner.turns[0];
    let words = dinner.morsel_count().div_ceil(64);
    let steps = position_steps(dinner);
    if !work.fits(buckets(dinner) as f64 * steps as f64, 0.0) {
        return Err(Error::WorkLimit);
    }
    work.spend(20 * dinner.morsel_count() * dinner.player_count())?;
    let mut favourites: Vec<Vec<u32>> = dinner.columns.iter().map(Column::descending).collect();
    let mut layer = vec![Bucket::default()];
    layer[0].offer(Position { loss: Decimal::ZERO, gone: 0.0, hash: 0, trail: 0 }, &vec![0; words]);
    // Her claims as linked lists: `(previous, morsel)`, ended by 0.
    let mut trails = vec![(0_u32, 0_u32)];
    let (mut reserved, mut set) = (0, vec![0; words]);
    let mut queues = favourites.clone();
    let position_bytes = 16 * words + 64 + 2 * dinner.width().bytes;
    for &mover in &dinner.turns {
        if mover == me {
            layer.push(Bucket::default());
            continue;
        }
        let queue = &mut queues[usize::from(mover)];
        work.spend(queue.len() + 20 * layer.len())?;
        set.fill(u64::MAX);
        for other in layer.iter().flat_map(|bucket| bucket.sets.chunks(words)) {
            set.iter_mut().zip(other).for_each(|(common, word)| *common &= word);
        }
        queue.retain(|&morsel| !has(&set, morsel));

        let mut next: Vec<Bucket> = layer.iter().map(|_| Bucket::default()).collect();
        let mut held: usize = layer.iter().map(|bucket| bucket.positions.len()).sum();
        for claims in 0..layer.len() {
            let bucket = std::mem::take(&mut layer[claims]);
            let indices = bucket.promising(most);
            held += 2 * indices.len();
            let bytes = held * position_bytes + 16 * (trails.len() + indices.len());
            work.reserve(bytes.saturating_sub(reserved))?;
            reserved = reserved.max(bytes);
            for index in indices {
                set.copy_from_slice(&bucket.sets[index * words..][..words]);
                // Fewer are gone than there have been turns.
                let place = queue.iter().position(|&morsel| !has(&set, morsel)).unwrap_or(0);
                work.spend(steps + place / 2)?;
                let morsel = queue[place];
                let before = &bucket.positions[index];
                set[morsel as usize / 64] |= 1 << (morsel % 64);
                let worth = dinner.utility(me.into(), morsel as usize);
                let hash = before.hash ^ foldhash::quality::FixedState::default().hash_one(morsel);
                let claimed = Position {
                    loss: before.loss.clone(),
                    gone: before.gone + worth.roughly(),
                    hash,
                    trail: trails.len() as u32,
                };
                next[claims].offer(Position { loss: worth + &before.loss, trail: before.trail, ..claimed }, &set);
                if layer.get_mut(claims + 1).is_some_and(|more| more.offer(claimed, &set)) {
                    trails.push((before.trail, morsel));
                }
            }
            held -= bucket.positions.len();
        }
        layer = next;
    }

    let ends = layer.iter().flat_map(|bucket| bucket.positions.iter().zip(bucket.sets.chunks(words)));
    let (end, gone) = ends.min_by_key(|(position, _)| &position.loss).expect("claiming nothing is always open");
    let links =
        std::iter::successors(Some(end.trail), |&link| Some(trails[link as usize].0)).take_while(|&link| link != 0);
    let mut hers: Vec<u32> = links.map(|link| trails[link as usize].1).collect();
    hers.reverse();
    hers.extend(favourites[usize::from(me)].iter().filter(|&&morsel| !has(gone, morsel)));
    favourites[usize::from(me)] = hers;
    let mut queues: Vec<_> = favourites.iter().map(Vec::as_slice).collect();
    Ok(Plate::full(dinner.morsel_count()).deal(&mut queues, dinner.turns.iter().copied()))
}

fn has(set: &[u64], morsel: u32) -> bool {
    set[morsel as usize / 64] >> (morsel % 64) & 1 == 1
}
