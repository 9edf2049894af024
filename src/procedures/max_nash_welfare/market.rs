//! An upper bound on the product of scores, from prices at which divisible morsels would sell.
//!
//! Any scaling of the players' utilities gives a true bound. The scaling at which the market
//! clears (Eisenberg and Gale) gives a tight one.

pub(super) const ROUNDS: usize = 40;

pub(super) struct Market {
    /// The morsels that someone wants, dearest first.
    pub(super) morsels: Vec<usize>,
    /// By place in `morsels` and player, the scaled utility.
    pub(super) worth: Vec<Vec<f64>>,
    /// What the morsels from each place on add up to.
    pub(super) rest: Vec<Rest>,
    /// The logarithm of the product of the scales.
    log_scale: f64,
}

#[derive(Clone)]
pub(super) struct Rest {
    /// Each at its highest scaled utility.
    price: f64,
    /// By player, if she had them all.
    all: Vec<f64>,
    /// By player, the part that she would buy.
    pub(super) bought: Vec<f64>,
}

impl Market {
    /// From utilities by morsel and player. Each player wants something.
    pub(super) fn new(utilities: &[Vec<f64>], players: usize) -> Self {
        let mut morsels: Vec<usize> = (0..utilities.len()).filter(|&m| utilities[m].iter().any(|&u| u > 0.0)).collect();

        // Proportional response: each bids on a morsel in proportion to what it last gave her.
        let mut gains = utilities.to_vec();
        let mut scores = vec![0.0; players];
        for round in 0..=ROUNDS {
            scores = (0..players).map(|p| gains.iter().map(|row| row[p]).sum::<f64>().max(1e-150)).collect();
            for &m in morsels.iter().filter(|_| round < ROUNDS) {
                let bids: f64 = (0..players).map(|p| gains[m][p] / scores[p]).sum();
                for p in 0..players {
                    gains[m][p] = utilities[m][p] * (gains[m][p] / scores[p] / bids.max(f64::MIN_POSITIVE));
                }
            }
        }

        let scaled = |row: &[f64]| -> Vec<f64> { row.iter().zip(&scores).map(|(u, score)| u / score).collect() };
        let prices: Vec<f64> = utilities.iter().map(|row| scaled(row).into_iter().fold(0.0, f64::max)).collect();
        morsels.sort_by(|&x, &y| prices[y].total_cmp(&prices[x]));
        let worth: Vec<_> = morsels.iter().map(|&m| scaled(&utilities[m])).collect();

        let mut rest =
            vec![Rest { price: 0.0, all: vec![0.0; players], bought: vec![0.0; players] }; morsels.len() + 1];
        for (place, &m) in morsels.iter().enumerate().rev() {
            let plus = |sums: &[f64], row: &[f64]| sums.iter().zip(row).map(|(sum, more)| sum + more).collect();
            let later = &rest[place + 1];
            rest[place] = Rest {
                price: later.price + prices[m],
                all: plus(&later.all, &worth[place]),
                bought: plus(&later.bought, &scaled(&gains[m])),
            };
        }
        Self { morsels, worth, rest, log_scale: scores.iter().map(|score| score.ln()).sum() }
    }

    /// A bound on the logarithm of the product, for players with these scaled scores when the
    /// morsels from `place` on are still to be given.
    pub(super) fn bound(&self, scores: &[f64], place: usize) -> f64 {
        let rest = &self.rest[place];
        // Pour the price of the rest over the lowest scores, as water.
        let mut level = f64::INFINITY;
        loop {
            let under = scores.iter().filter(|&&score| score <= level);
            let (count, sum) = under.fold((0.0, rest.price), |(count, sum), score| (count + 1.0, sum + score));
            if count == 0.0 || sum / count >= level {
                break;
            }
            level = sum / count;
        }
        // Lagrange's bound holds at any level, so rounding in the level does no harm.
        let level = level.max(f64::MIN_POSITIVE);
        let term = |(&score, &all): (&f64, &f64)| {
            let gain = (level - score).clamp(0.0, all);
            (score + gain).ln() - gain / level
        };
        scores.iter().zip(&rest.all).map(term).sum::<f64>() + rest.price / level + self.log_scale
    }
}
