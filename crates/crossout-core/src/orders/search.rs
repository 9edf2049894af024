//! The search among orders of turns. It is exhaustive, in O(2ⁿ), up to `PROVED_TURNS`.

use crate::{Error, Work};

const PROVED_TURNS: usize = 20;
/// Of a longer order, so many of the first turns are tried in every way. They take the morsels that matter most.
const RETRIED_TURNS: usize = 16;

/// Crossout part of the way from the last turn to the first.
pub(super) trait Crossing: Clone {
    /// On one scale for both players, so that the larger score is the larger share.
    type Score: Ord + Clone;

    /// Becomes `before`, with the last turn that is still open given to `owner`.
    fn follow(&mut self, before: &Self, owner: u8);

    /// Of the turns that have been given.
    fn scores(&self) -> &[Self::Score; 2];

    /// What the next `follow` costs.
    fn steps(&self) -> usize;
}

pub(super) struct Scored<Score> {
    pub(super) turns: Vec<u8>,
    pub(super) scores: [Score; 2],
}

/// The smaller score, and then the larger.
fn fairness<Score: Ord>([hers, his]: &[Score; 2]) -> (&Score, &Score) {
    if hers <= his { (hers, his) } else { (his, hers) }
}

/// Gives the last `count` turns, each to whoever `choose` names from its place and the scores so far.
fn walk<C: Crossing>(
    start: &C,
    count: usize,
    mut choose: impl FnMut(usize, &[C::Score; 2]) -> u8,
    work: &mut Work,
) -> Result<C, Error> {
    let mut now = start.clone();
    let mut next = start.clone();
    for from_end in 0..count {
        work.spend(now.steps())?;
        next.follow(&now, choose(from_end, now.scores()));
        std::mem::swap(&mut now, &mut next);
    }
    Ok(now)
}

/// Crossout after these turns, which are the last ones of the game.
fn after<C: Crossing>(start: &C, turns: &[u8], work: &mut Work) -> Result<C, Error> {
    walk(start, turns.len(), |from_end, _| turns[turns.len() - 1 - from_end], work)
}

pub(super) fn scores<C: Crossing>(start: &C, turns: &[u8], work: &mut Work) -> Result<[C::Score; 2], Error> {
    Ok(after(start, turns, work)?.scores().clone())
}

/// The order in which each turn, from the last, goes to whoever has had less so far.
fn balancing<C: Crossing>(start: &C, morsels: usize, work: &mut Work) -> Result<Vec<u8>, Error> {
    let mut turns = vec![0; morsels];
    let choose = |from_end: usize, [hers, his]: &[C::Score; 2]| {
        let owner = u8::from(his < hers);
        turns[morsels - 1 - from_end] = owner;
        owner
    };
    walk(start, morsels, choose, work)?;
    Ok(turns)
}

/// The fairest order that was found, and whether all were tried. It is the first of `guesses` that no other beats.
pub(super) fn fairest<C: Crossing>(
    start: &C,
    mut guesses: Vec<Vec<u8>>,
    work: &mut Work,
) -> Result<(Scored<C::Score>, bool), Error> {
    let morsels = guesses[0].len();
    let mut best = Scored { turns: guesses[0].clone(), scores: scores(start, &guesses[0], work)? };
    for turns in &guesses[1..] {
        best.keep_if_fairer(turns, &scores(start, turns, work)?);
    }

    let is_proved = morsels <= PROVED_TURNS;
    if is_proved {
        guesses.truncate(1);
    } else {
        guesses.push(balancing(start, morsels, work)?);
    }
    let open = if is_proved { morsels } else { RETRIED_TURNS };
    for mut turns in guesses {
        let mut path = vec![after(start, &turns[open..], work)?; open + 1];
        try_all(&mut path, &mut turns, &mut best, work)?;
    }
    Ok((best, is_proved))
}

/// Tries both owners for each open turn. `path` is the position now, and a spare one for each of those turns.
fn try_all<C: Crossing>(
    path: &mut [C],
    turns: &mut [u8],
    best: &mut Scored<C::Score>,
    work: &mut Work,
) -> Result<(), Error> {
    let Some((now, further)) = path.split_first_mut() else { return Ok(()) };
    let Some(turn) = further.len().checked_sub(1) else {
        let is_kept = best.keep_if_fairer(turns, now.scores());
        return if is_kept { work.spend(turns.len() / 64) } else { Ok(()) };
    };
    work.spend(2 * now.steps())?;
    for owner in [0, 1] {
        turns[turn] = owner;
        further[0].follow(now, owner);
        try_all(further, turns, best, work)?;
    }
    Ok(())
}

impl<Score: Ord + Clone> Scored<Score> {
    fn keep_if_fairer(&mut self, turns: &[u8], scores: &[Score; 2]) -> bool {
        let is_fairer = fairness(scores) > fairness(&self.scores);
        if is_fairer {
            self.turns.copy_from_slice(turns);
            self.scores.clone_from(scores);
        }
        is_fairer
    }
}
