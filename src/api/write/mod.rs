//! The answers whose speed matters most, written by hand.
//!
//! A property test holds each to the derived serialisation of the type that the spec shows.

use std::io;

use crate::input::{Label, Posted};
use crate::problem::Problem;
use crate::server::Output;
use crate::{Choice, Decimal, Game, Solution};

/// Moves whose utilities are fetched together, so that the cache misses overlap.
const BLOCK: usize = 64;

pub(crate) fn solution(posted: &Posted, solution: &Solution, out: &mut Output) -> io::Result<()> {
    out.expect(256 + 80 * posted.dinner.morsels());
    let mut writer = Writer { posted, out };
    writer.put(b"{\"players\":");
    writer.list(posted.players.iter(), |writer, name| writer.text(name))?;
    writer.put(b",\"sequence\":");
    writer.list(solution.sequence(), Writer::morsel)?;
    writer.put(b",");
    writer.game(&solution.game)?;
    writer.put(if solution.ties_broken { b",\"ties_broken\":true" } else { b",\"ties_broken\":false" });
    if let Some(equivalent) = &solution.equivalent {
        writer.put(b",\"equivalent_dinner\":");
        writer.list(0..equivalent.morsels(), |writer, morsel| {
            writer.put(b"[");
            writer.number(&equivalent.utility(0, morsel));
            writer.put(b",");
            writer.number(&equivalent.utility(1, morsel));
            writer.put(b"]");
        })?;
    }
    writer.payoffs_and_end(&solution.game)
}

pub(super) fn batch(
    results: impl ExactSizeIterator<Item = Result<(Solution, Posted), Problem>>,
    out: &mut Output,
) -> Result<(), Problem> {
    out.expect(results.len() << 10);
    out.text("{\"results\":[")?;
    for (index, result) in results.enumerate() {
        out.text(if index == 0 { "{" } else { ",{" })?;
        match result {
            Ok((solved, posted)) => out.text("\"solution\":").and_then(|()| solution(&posted, &solved, out))?,
            Err(problem) => {
                out.text("\"problem\":")?;
                out.json(&problem)?;
            }
        }
        out.text("}")?;
    }
    Ok(out.text("]}")?)
}

/// Advice to the player whose move is number `eaten` from 0.
pub(super) fn advice(
    posted: &Posted,
    game: &Game,
    eaten: usize,
    choices: Option<&[Choice]>,
    out: &mut Output,
) -> io::Result<()> {
    out.expect(256 + 120 * posted.dinner.morsels());
    let mut writer = Writer { posted, out };
    writer.put(b"{");
    if let Some(next) = game.moves().nth(eaten) {
        writer.put(b"\"turn\":");
        writer.whole(next.turn);
        writer.put(b",\"player\":");
        writer.text(&posted.players[next.player]);
        writer.put(b",\"best\":");
        writer.morsel(next.morsel);
        writer.put(b",");
    }
    if let Some(choices) = choices {
        writer.put(b"\"options\":");
        writer.list(choices.iter(), |writer, choice| {
            writer.put(b"{\"morsel\":");
            writer.morsel(choice.morsel);
            writer.put(b",\"score\":");
            writer.number(&choice.score);
            writer.put(b",\"regret\":");
            writer.number(&choice.regret);
            writer.put(b"}");
        })?;
        writer.put(b",");
    }
    writer.game(game)?;
    writer.payoffs_and_end(game)
}

struct Writer<'a, 'o> {
    posted: &'a Posted,
    out: &'a mut Output<'o>,
}

impl Writer<'_, '_> {
    #[inline]
    fn put(&mut self, bytes: &[u8]) {
        self.out.buffer.extend_from_slice(bytes);
    }

    #[inline]
    fn whole(&mut self, number: usize) {
        self.put(itoa::Buffer::new().format(number as u32).as_bytes());
    }

    #[inline]
    fn number(&mut self, number: &Decimal) {
        number.print(&mut self.out.buffer);
    }

    fn text(&mut self, text: &str) {
        // Writing to a vector cannot fail.
        let _ = serde_json::to_writer(&mut self.out.buffer, text);
    }

    #[inline]
    fn morsel(&mut self, morsel: usize) {
        match self.posted.label(morsel) {
            Label::Position(position) => self.whole(position),
            Label::Name(name) => self.text(name),
        }
    }

    #[inline]
    fn list<T>(&mut self, items: impl Iterator<Item = T>, mut write: impl FnMut(&mut Self, T)) -> io::Result<()> {
        self.put(b"[");
        for (index, item) in items.enumerate() {
            if index > 0 {
                self.put(b",");
            }
            write(self, item);
            self.out.pass_on()?;
        }
        self.put(b"]");
        Ok(())
    }

    fn by_player(&mut self, mut write: impl FnMut(&mut Self, usize) -> io::Result<()>) -> io::Result<()> {
        for (player, name) in self.posted.players.iter().enumerate() {
            self.put(if player == 0 { b"{" } else { b"," });
            self.text(name);
            self.put(b":");
            write(self, player)?;
        }
        self.put(b"}");
        Ok(())
    }

    fn scores(&mut self, scores: &[Decimal]) -> io::Result<()> {
        self.by_player(|writer, player| {
            writer.number(&scores[player]);
            Ok(())
        })
    }

    /// `moves`, `bundles` and `scores`, of two players.
    fn game(&mut self, game: &Game) -> io::Result<()> {
        let dinner = &self.posted.dinner;
        let middles = [0, 1].map(|player| {
            let mut middle = Vec::with_capacity(64);
            middle.extend_from_slice(b",\"player\":");
            let _ = serde_json::to_writer(&mut middle, &self.posted.players[player]);
            middle.extend_from_slice(b",\"morsel\":");
            middle
        });
        let (mut ahead, mut utilities) = (game.moves(), Vec::with_capacity(BLOCK.min(dinner.morsels())));
        self.put(b"\"moves\":");
        self.list(game.moves().enumerate(), |writer, (index, made)| {
            if index % BLOCK == 0 {
                utilities.clear();
                utilities.extend(ahead.by_ref().take(BLOCK).map(|made| dinner.utility(made.player, made.morsel)));
            }
            writer.put(b"{\"turn\":");
            writer.whole(made.turn);
            writer.put(&middles[made.player]);
            writer.morsel(made.morsel);
            writer.put(b",\"utility\":");
            writer.number(&utilities[index % BLOCK]);
            writer.put(b"}");
        })?;
        self.put(b",\"bundles\":");
        self.by_player(|writer, player| writer.list(game.bundle(player), Self::morsel))?;
        self.put(b",\"scores\":");
        self.scores(game.scores())
    }

    fn payoffs_and_end(&mut self, game: &Game) -> io::Result<()> {
        if let Some(payoffs) = self.posted.dinner.payoffs(game.scores()) {
            self.put(b",\"payoffs\":");
            self.scores(&payoffs)?;
        }
        self.put(b"}");
        Ok(())
    }
}

#[cfg(test)]
mod tests;
