//! Small games in plain integers, solved the slow way. Nothing here calls the library's algorithms.

use std::collections::HashMap;

use crossout_core::{Decimal, Dinner, Game, TurnOrder, Weights};

use crate::draws::Draws;

#[derive(Clone, Debug)]
pub(crate) struct Small {
    pub(crate) players: usize,
    /// By morsel and player.
    pub(crate) utilities: Vec<Vec<i64>>,
    pub(crate) turns: Vec<usize>,
    /// By player, her weight on each score.
    pub(crate) weights: Option<[[i64; 2]; 2]>,
}

pub(crate) fn whole(number: &Decimal) -> i64 {
    number.to_string().parse().unwrap()
}

pub(crate) fn wholes(numbers: &[Decimal]) -> Vec<i64> {
    numbers.iter().map(whole).collect()
}

pub(crate) fn eaten(game: &Game) -> Vec<usize> {
    game.moves().map(|made| made.morsel).collect()
}

pub(crate) fn permutations(size: usize) -> Vec<Vec<i64>> {
    (1..=i64::try_from(size).unwrap()).fold(vec![vec![]], |shorter, next| {
        let inserted = |old: &Vec<i64>, at: usize| [&old[..at], &[next], &old[at..]].concat();
        shorter.iter().flat_map(|old| (0..=old.len()).map(|at| inserted(old, at))).collect()
    })
}

impl Small {
    /// Players alternate, and of two the second moves last.
    pub(crate) fn new(players: usize, utilities: Vec<Vec<i64>>) -> Self {
        let first = if players == 2 { utilities.len() % 2 } else { 0 };
        let turns = (0..utilities.len()).map(|turn| (first + turn) % players).collect();
        Self { players, utilities, turns, weights: None }
    }

    pub(crate) fn permutation(his: &[i64]) -> Self {
        Self::new(2, (1..).zip(his).map(|(a, &b)| vec![a, b]).collect())
    }

    /// Goods, often with ties and zeros.
    pub(crate) fn goods(draws: &mut Draws, players: usize, most: usize) -> Self {
        let (top, size) = ([1, 3, 9, 1000][draws.usize(..4)], draws.usize(usize::from(players > 2)..=most));
        let mut utilities: Vec<Vec<i64>> =
            (0..size).map(|_| (0..players).map(|_| draws.i64(0..=top)).collect()).collect();
        if draws.u8(..5) == 0 {
            for morsel in &mut utilities {
                morsel[1] = morsel[0];
            }
        }
        Self::new(players, utilities)
    }

    /// With ties, negatives and any order of turns.
    pub(crate) fn any(draws: &mut Draws, players: usize, most: usize) -> Self {
        let mut small = Self::goods(draws, players, most);
        if draws.bool() {
            small.utilities.iter_mut().flatten().for_each(|utility| *utility *= if draws.bool() { 1 } else { -1 });
        }
        if draws.bool() {
            small.turns.fill_with(|| draws.usize(..players));
        }
        small
    }

    /// Two players, no ties, and utilities of both signs.
    pub(crate) fn distinct(draws: &mut Draws, most: usize) -> Self {
        let mut small = Self::any(draws, 2, most);
        for player in 0..2 {
            let mut values: Vec<i64> = (-20..40).collect();
            draws.shuffle(&mut values);
            small.utilities.iter_mut().zip(values).for_each(|(morsel, value)| morsel[player] = value);
        }
        small
    }

    pub(crate) fn maybe_weighted(mut self, draws: &mut Draws) -> Self {
        let weights = [(); 2].map(|()| [draws.i64(-3..=3), draws.i64(-3..=3)]);
        self.weights = Some(weights).filter(|_| self.players == 2 && draws.bool() && !weights.contains(&[0, 0]));
        self
    }

    pub(crate) fn size(&self) -> usize {
        self.utilities.len()
    }

    pub(crate) fn dinner(&self) -> Dinner {
        self.scaled(&Decimal::ONE)
    }

    /// The same game with every utility multiplied, to send it down the library's wide paths.
    pub(crate) fn scaled(&self, factor: &Decimal) -> Dinner {
        let morsels = self.utilities.iter().map(|morsel| morsel.iter().map(|&utility| Decimal::from(utility) * factor));
        let mut dinner = Dinner::new(morsels).unwrap();
        if self.size() > 0 {
            dinner = dinner.with_order(TurnOrder::List(self.turns.clone())).unwrap();
        }
        match self.weights {
            Some([first, second]) => dinner.with_weights(Weights::new(first, second).unwrap()).unwrap(),
            None => dinner,
        }
    }

    /// The subdinner after these morsels are eaten, and what its morsels were in this one.
    pub(crate) fn after(&self, eaten: &[usize]) -> (Self, Vec<usize>) {
        let left: Vec<usize> = (0..self.size()).filter(|morsel| !eaten.contains(morsel)).collect();
        let utilities = left.iter().map(|&morsel| self.utilities[morsel].clone()).collect();
        (Self { utilities, turns: self.turns[eaten.len()..].to_vec(), ..self.clone() }, left)
    }

    pub(crate) fn worth(&self, player: usize, bundle: &[usize]) -> i64 {
        bundle.iter().map(|&morsel| self.utilities[morsel][player]).sum()
    }

    pub(crate) fn total(&self, player: usize) -> i64 {
        self.utilities.iter().map(|morsel| morsel[player]).sum()
    }

    /// What `player` gains when `mover` eats a morsel.
    pub(crate) fn gain(&self, player: usize, mover: usize, morsel: usize) -> i64 {
        self.weights.map_or(i64::from(player == mover), |weights| weights[player][mover])
            * self.utilities[morsel][mover]
    }

    pub(crate) fn payoff(&self, player: usize, eaten: &[usize]) -> i64 {
        eaten.iter().zip(&self.turns).map(|(&morsel, &mover)| self.gain(player, mover, morsel)).sum()
    }

    pub(crate) fn scores_of(&self, bundles: &[Vec<usize>]) -> Vec<i64> {
        bundles.iter().enumerate().map(|(player, bundle)| self.worth(player, bundle)).collect()
    }

    /// Every way to give each morsel to a player.
    pub(crate) fn divisions(&self) -> impl Iterator<Item = Vec<Vec<usize>>> {
        (0..self.players.pow(self.size() as u32)).map(|mut code| {
            let mut bundles = vec![Vec::new(); self.players];
            for morsel in 0..self.size() {
                bundles[code % self.players].push(morsel);
                code /= self.players;
            }
            bundles
        })
    }

    pub(crate) fn assert_shares_out(&self, bundles: &[Vec<usize>]) {
        let mut all = bundles.concat();
        all.sort_unstable();
        assert!(all.into_iter().eq(0..self.size()), "{bundles:?} of {self:?}");
    }

    /// Crossout in the words of its definition, on D′ if there are weights: the morsels as eaten.
    pub(crate) fn crossout(&self) -> Vec<usize> {
        let worth =
            |player: usize, morsel: usize| self.gain(player, player, morsel) - self.gain(player, 1 - player, morsel);
        let mut left: Vec<usize> = (0..self.size()).collect();
        let mut eaten = Vec::new();
        for &owner in self.turns.iter().rev() {
            let morsel = *left.iter().min_by_key(|&&morsel| (worth(1 - owner, morsel), -worth(owner, morsel))).unwrap();
            left.retain(|&other| other != morsel);
            eaten.insert(0, morsel);
        }
        eaten
    }

    /// The whole game if crossout is played after these moves.
    pub(crate) fn crossout_after(&self, eaten: &[usize]) -> Vec<usize> {
        let (rest, left) = self.after(eaten);
        eaten.iter().copied().chain(rest.crossout().into_iter().map(|morsel| left[morsel])).collect()
    }

    /// Backward induction with a turn for each of `factors`, which multiply that turn's gains.
    /// An indifferent mover takes the morsel listed first. Gives the morsels as eaten.
    pub(crate) fn induction(&self, factors: &[i64], requires: &[(usize, usize)]) -> Vec<usize> {
        type Known = HashMap<u128, (Vec<i64>, Vec<usize>)>;
        fn solve(small: &Small, factors: &[i64], requires: &[(usize, usize)], gone: u128, known: &mut Known) {
            let turn = gone.count_ones() as usize;
            if known.contains_key(&gone) {
                return;
            }
            let mut best = (vec![0; small.players], Vec::new());
            for morsel in (0..small.size()).filter(|&morsel| turn < factors.len() && gone >> morsel & 1 == 0) {
                if requires.iter().any(|&(later, earlier)| later == morsel && gone >> earlier & 1 == 0) {
                    continue;
                }
                solve(small, factors, requires, gone | 1 << morsel, known);
                let ((later, rest), mover) = (&known[&(gone | 1 << morsel)], small.turns[turn]);
                let payoffs: Vec<i64> = (0..small.players)
                    .map(|player| later[player] + factors[turn] * small.gain(player, mover, morsel))
                    .collect();
                if best.1.is_empty() || payoffs[mover] > best.0[mover] {
                    best = (payoffs, [&[morsel], rest.as_slice()].concat());
                }
            }
            known.insert(gone, best);
        }
        let mut known = Known::new();
        solve(self, factors, requires, 0, &mut known);
        known.remove(&0).unwrap().1
    }
}

/// A factor of 1, or one that makes numbers too long for machine integers.
pub(crate) fn any_factor(draws: &mut Draws) -> Decimal {
    ["1", "1", "0.01", "0.12345678901234567", "123456789012345678901234567890123456789e-80"][draws.usize(..5)]
        .parse()
        .unwrap()
}

pub(crate) fn times(numbers: &[i64], factor: &Decimal) -> Vec<Decimal> {
    numbers.iter().map(|&number| Decimal::from(number) * factor).collect()
}
