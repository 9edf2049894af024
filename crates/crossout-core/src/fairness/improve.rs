//! Looking for an outcome that is worse for nobody, among any number of players.

use super::rates;
use super::reach::{Reach, Verdict};
use crate::number::floats::Floats;
use crate::{Decimal, Dinner, Error, Outcome, Work};

/// The morsels that may change hands, and who has them.
pub(crate) struct Trading<'a> {
    dinner: &'a Dinner,
    morsels: &'a [usize],
    floats: Floats,
    /// How many of them each player has, if that must stay so.
    sizes: Option<Vec<usize>>,
    all_owners: Vec<u8>,
    owners: Vec<u8>,
    /// Whether `owners` is better than what it began as.
    pub(crate) has_improved: bool,
}

impl<'a> Trading<'a> {
    pub(crate) fn new(
        dinner: &'a Dinner,
        outcome: &Outcome,
        morsels: &'a [usize],
        keeps_sizes: bool,
        work: &mut Work,
    ) -> Result<Self, Error> {
        work.reserve(morsels.len() * (8 * dinner.player_count() + 4))?;
        work.spend(4 * morsels.len() * dinner.player_count())?;
        let floats = Floats::new(&dinner.columns.iter().collect::<Vec<_>>(), morsels);
        let all_owners = outcome.owners();
        let owners: Vec<u8> = morsels.iter().map(|&morsel| all_owners[morsel]).collect();
        let size = |player: usize| owners.iter().filter(|&&owner| usize::from(owner) == player).count();
        let sizes = keeps_sizes.then(|| (0..floats.players).map(size).collect());
        Ok(Self { dinner, morsels, floats, sizes, all_owners, owners, has_improved: false })
    }

    pub(crate) fn outcome(&self) -> Outcome {
        let mut owners = self.all_owners.clone();
        for (&morsel, &owner) in self.morsels.iter().zip(&self.owners) {
            owners[morsel] = owner;
        }
        Outcome::of_owners(self.dinner, owners)
    }

    fn scores(&self, owners: &[u8]) -> Vec<Decimal> {
        let mut scores = vec![Decimal::ZERO; self.floats.players];
        for (&morsel, &owner) in self.morsels.iter().zip(owners) {
            scores[usize::from(owner)] += &self.dinner.utility(owner.into(), morsel);
        }
        scores
    }

    /// Whether prices prove it efficient, with no search.
    pub(crate) fn is_priced(&self, work: &mut Work) -> Result<bool, Error> {
        rates::exist(&self.dinner.columns, self.morsels, &self.owners, work)
    }

    /// Takes an outcome in which somebody gains, or with `for_all` everybody, and says whether
    /// there is one. What it has found stays even if the work runs out.
    pub(crate) fn improve(&mut self, for_all: bool, work: &mut Work) -> Result<bool, Error> {
        let before = self.scores(&self.owners);
        let mut found = None;
        let step = f64::from(u8::from(for_all && self.floats.is_exact));
        let targets = self.floats.scores(&self.owners).iter().map(|score| score + step).collect();
        let steps = 4 * (self.morsels.len() + 10) * self.dinner.width().steps;
        let judge = |owners: &[u8], work: &mut Work| {
            work.spend(steps)?;
            let after = self.scores(owners);
            let gains = || after.iter().zip(&before).map(|(after, before)| after.cmp(before));
            if !(gains().all(|gain| gain.is_gt() || gain.is_eq() && !for_all) && gains().any(std::cmp::Ordering::is_gt))
            {
                return Ok(Verdict::Refuse);
            }
            found = Some(owners.to_vec());
            Ok(Verdict::Outdo)
        };
        let result = work.scope(|work| {
            Reach::new(&self.floats, targets, self.sizes.as_deref(), work)?.search(!for_all, judge, work)
        });
        let is_found = found.is_some();
        if let Some(owners) = found {
            (self.owners, self.has_improved) = (owners, true);
        }
        result.map(|()| is_found)
    }

    /// Gifts and swaps that cost nobody anything. They settle most large dinners, where a search would not.
    pub(crate) fn barter(&mut self, work: &mut Work) -> Result<(), Error> {
        let count = self.morsels.len();
        let columns = &self.dinner.columns;
        for one in (0..count).filter(|_| self.sizes.is_none()) {
            work.spend(2 * columns.len())?;
            let sign = |player: usize| columns[player].get(self.morsels[one]).sign();
            let own = sign(self.owners[one].into());
            if let Some(taker) =
                (0..columns.len()).find(|&other| own.is_le() && sign(other).is_ge() && sign(other) != own)
            {
                (self.owners[one], self.has_improved) = (taker as u8, true);
            }
        }
        let reach = count.min(4_000_000 / count.max(1)).max(8);
        for one in 0..count {
            work.spend(2 * reach)?;
            for other in (one + 1..count).take(reach) {
                let [hers, his] = [one, other].map(|morsel| self.morsels[morsel] as u32);
                let [she, he] = [one, other].map(|morsel| &columns[usize::from(self.owners[morsel])]);
                let gains = [she.compare(his, hers), he.compare(hers, his)];
                if gains.iter().all(|gain| gain.is_ge()) && gains.iter().any(|gain| gain.is_gt()) {
                    self.owners.swap(one, other);
                    self.has_improved = true;
                }
            }
        }
        Ok(())
    }
}
