//! The fairest efficient division of a few morsels, from a list of all that are nearly envy-free.
//!
//! Each player's worths of all the sets of morsels are sorted once, exactly. After that only their
//! ranks are compared.

use crate::{Decimal, Dinner, Error, Work};

pub(super) const MAX_MORSELS: usize = 13;

/// Sets of the free morsels are bits.
struct Ranks {
    players: usize,
    morsels: usize,
    /// By viewer, holder and set: the rank of the holder's bundle for his entitlement, in the
    /// viewer's eyes. Then the same with one morsel less: her worst burden if the bundle is her own,
    /// and otherwise its best good.
    table: Vec<[u32; 2]>,
    /// By player and set: her lead over her share, as a part of all that is at stake for her.
    leads: Vec<f64>,
}

/// A division that is nearly envy-free.
struct Candidate {
    /// The least of the leads, and their sum.
    merit: (f64, f64),
    /// Five bits for each morsel's owner.
    owners: u128,
}

impl Ranks {
    fn new(dinner: &Dinner, kept: &[Option<u8>], free: &[usize], work: &mut Work) -> Result<Self, Error> {
        let players = dinner.player_count();
        let sets = 1 << free.len();
        let claims = dinner.claims();
        let all_claims: Decimal = claims.iter().cloned().sum();
        work.reserve(players * sets * (8 * players + 8 + 6 * dinner.width().bytes))?;
        work.spend(players * players * (kept.len() + sets * 150 * dinner.width().steps))?;
        let (mut ranks, mut leads) = (vec![[0; 2]; players * players * sets], Vec::new());
        for (viewer, column) in dinner.columns.iter().enumerate() {
            let stake = column.iter().map(|worth| worth.roughly().abs()).sum::<f64>().max(f64::MIN_POSITIVE);
            let share = claims[viewer].roughly() / all_claims.roughly();
            let fair = share * column.total().roughly();
            let mut worths: Vec<(Decimal, &Decimal, usize)> = Vec::new();
            for (holder, claim) in claims.iter().enumerate() {
                let relief =
                    |most: Decimal, worth: Decimal| if holder == viewer { most.min(worth) } else { most.max(worth) };
                let owned = (0..kept.len()).filter(|&morsel| kept[morsel] == Some(holder as u8));
                let mut sums = vec![(
                    column.sum(owned.clone()),
                    owned.map(|morsel| column.get(morsel)).fold(Decimal::ZERO, relief),
                )];
                for set in 1..sets {
                    let worth = column.get(free[usize::trailing_zeros(set) as usize]);
                    let (sum, most) = &sums[set & (set - 1)];
                    sums.push((sum + &worth, relief(most.clone(), worth)));
                }
                leads.extend(
                    sums.iter().filter(|_| holder == viewer).map(|(sum, _)| (sum.roughly() - fair) / (share * stake)),
                );
                for (set, (sum, most)) in sums.into_iter().enumerate() {
                    let at = 2 * ((viewer * players + holder) * sets + set);
                    worths.extend([(&sum - &most, claim, at + 1), (sum, claim, at)]);
                }
            }
            let compare = |one: &(Decimal, &Decimal, usize), other: &(Decimal, &Decimal, usize)| {
                if one.1 == other.1 { one.0.cmp(&other.0) } else { (&one.0 * other.1).cmp(&(&other.0 * one.1)) }
            };
            worths.sort_unstable_by(compare);
            for (equals, rank) in worths.chunk_by(|one, other| compare(one, other).is_eq()).zip(0..) {
                for &(.., at) in equals {
                    ranks[at / 2][at % 2] = rank;
                }
            }
        }
        Ok(Self { players, morsels: free.len(), table: ranks, leads })
    }

    fn of(&self, viewer: usize, holder: usize, set: usize) -> [u32; 2] {
        self.table[(viewer * self.players + holder) << self.morsels | set]
    }

    fn own(&self, player: usize, set: usize) -> u32 {
        self.of(player, player, set)[0]
    }

    /// Lists the ways to share `left` among the players after `sets`, with no envy, or with `slack` of one morsel.
    fn list(
        &self,
        sets: &mut Vec<usize>,
        left: usize,
        slack: bool,
        found: &mut Vec<Candidate>,
        work: &mut Work,
    ) -> Result<(), Error> {
        let player = sets.len();
        if player == self.players {
            work.reserve(2 * size_of::<Candidate>())?;
            work.spend(40)?;
            let leads = sets.iter().enumerate().map(|(player, set)| self.leads[player << self.morsels | set]);
            let owner = |morsel: usize| sets.iter().position(|set| set >> morsel & 1 == 1).unwrap_or(0) as u128;
            let owners = (0..self.morsels).map(|morsel| owner(morsel) << (5 * morsel)).sum();
            found.push(Candidate { merit: (leads.clone().fold(f64::INFINITY, f64::min), leads.sum()), owners });
            return Ok(());
        }
        let is_content = |viewer: usize, own: usize, holder: usize, theirs: usize| {
            let [own, lighter] = self.of(viewer, viewer, own);
            let [theirs, poorer] = self.of(viewer, holder, theirs);
            own >= theirs || slack && (lighter >= theirs || own >= poorer)
        };
        for set in subsets(left).take(if player + 1 == self.players { 1 } else { usize::MAX }) {
            work.spend(1 + player)?;
            if sets
                .iter()
                .enumerate()
                .all(|(other, &his)| is_content(player, set, other, his) && is_content(other, his, player, set))
            {
                sets.push(set);
                self.list(sets, left & !set, slack, found, work)?;
                sets.pop();
            }
        }
        Ok(())
    }

    /// The ranks of a division that is worse for nobody, and has the largest sum of ranks.
    fn best_above(&self, floor: &[u32], work: &mut Work) -> Result<Vec<u32>, Error> {
        let all = (1 << self.morsels) - 1;
        // By player, and by the morsels that she and those before her have: the best sum, and her set.
        let mut stages = vec![vec![None::<(u64, usize)>; all + 1]; self.players];
        for (player, &least) in floor.iter().enumerate() {
            let (before, rest) = stages.split_at_mut(player);
            let sums = (0..=all).filter_map(|used| {
                Some((used, before.last().map_or((used == 0).then_some(0), |stage| Some(stage[used]?.0))?))
            });
            work.spend(all)?;
            for (used, sum) in sums {
                let count = if player + 1 == self.players { 1 } else { 1 << (all & !used).count_ones() };
                work.spend(count / 2)?;
                for set in subsets(all & !used).take(count).filter(|&set| self.own(player, set) >= least) {
                    let best = &mut rest[0][used | set];
                    *best = (*best).max(Some((sum + u64::from(self.own(player, set)), set)));
                }
            }
        }
        let mut ranks = floor.to_vec();
        let mut used = all;
        for player in (0..self.players).rev() {
            let set = stages[player][used].map_or(0, |(_, set)| set);
            (ranks[player], used) = (self.own(player, set), used & !set);
        }
        Ok(ranks)
    }
}

/// From the whole set down to the empty one.
fn subsets(set: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(set), move |&subset| subset.checked_sub(1).map(|lower| lower & set))
}

/// The owners in an efficient division with no envy if there is one, or else with envy of one
/// morsel at most; of those, the best for whoever fares worst. `None` if there is neither.
pub(super) fn fairest(
    dinner: &Dinner,
    kept: &[Option<u8>],
    free: &[usize],
    work: &mut Work,
) -> Result<Option<Vec<u8>>, Error> {
    let ranks = Ranks::new(dinner, kept, free, work)?;
    // Efficient divisions met on the way. Each rules out many candidates at a glance.
    let mut efficient: Vec<Vec<u32>> = Vec::new();
    for slack in [false, true] {
        let mut candidates = Vec::new();
        ranks.list(&mut Vec::new(), (1 << free.len()) - 1, slack, &mut candidates, work)?;
        candidates.sort_unstable_by(|one, other| {
            other
                .merit
                .0
                .total_cmp(&one.merit.0)
                .then(other.merit.1.total_cmp(&one.merit.1))
                .then(one.owners.cmp(&other.owners))
        });
        for candidate in candidates {
            let owner = |morsel: usize| (candidate.owners >> (5 * morsel)) as u8 & 31;
            let set = |player: usize| {
                (0..free.len()).filter(|&morsel| usize::from(owner(morsel)) == player).map(|morsel| 1 << morsel).sum()
            };
            let own: Vec<u32> = (0..ranks.players).map(|player| ranks.own(player, set(player))).collect();
            work.spend(20 + efficient.len())?;
            if efficient.iter().any(|other| *other != own && other.iter().zip(&own).all(|(other, own)| other >= own)) {
                continue;
            }
            let best = ranks.best_above(&own, work)?;
            if best == own {
                let mut owners: Vec<u8> = kept.iter().map(|keeper| keeper.unwrap_or(0)).collect();
                free.iter().enumerate().for_each(|(index, &morsel)| owners[morsel] = owner(index));
                return Ok(Some(owners));
            }
            efficient.push(best);
        }
    }
    Ok(None)
}
