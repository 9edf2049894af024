//! The answers whose speed matters most, written by hand.
//!
//! A property test holds each to the derived serialisation of the type that the spec shows.

use std::hint::black_box;
use std::io;

use crate::game::column::Column;
use crate::input::{Label, Posted};
use crate::problem::Problem;
use crate::server::Output;
use crate::{Choice, Decimal, Game, Solution};

const PADDED: usize = 48;

pub(crate) fn solution(posted: &Posted, solution: &Solution, out: &mut Output) -> io::Result<()> {
    out.expect(256 + 80 * posted.dinner.morsel_count());
    let mut writer = Writer { posted, out };
    writer.put(b"{\"players\":");
    writer.list(posted.players.iter(), |writer, name| writer.text(name))?;
    writer.put(b",\"sequence\":");
    writer.list(warmed(posted, solution.sequence(), |&morsel| morsel), Writer::morsel)?;
    writer.put(b",");
    writer.game(&solution.game)?;
    writer.put(if solution.ties_broken { b",\"ties_broken\":true" } else { b",\"ties_broken\":false" });
    if let Some(equivalent) = &solution.equivalent {
        writer.put(b",\"equivalent_dinner\":");
        writer.list(0..equivalent.morsel_count(), |writer, morsel| {
            writer.put(b"[");
            writer.entry(&equivalent.columns[0], morsel);
            writer.put(b",");
            writer.entry(&equivalent.columns[1], morsel);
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
    out.expect(256 + 120 * posted.dinner.morsel_count());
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

#[expect(clippy::inline_always, reason = "the calls cost a tenth of the time to write a million moves")]
impl Writer<'_, '_> {
    #[inline]
    fn put(&mut self, bytes: &[u8]) {
        self.out.buffer.extend_from_slice(bytes);
    }

    #[inline(always)]
    fn whole(&mut self, number: usize) {
        match number {
            1..100_000_000 => {
                let digits = eight_digits(number as u64);
                let zeros = digits.trailing_zeros() / 8;
                self.put_part(&((digits | 0x3030_3030_3030_3030) >> (8 * zeros)).to_le_bytes(), 8 - zeros as usize);
            }
            _ => self.put(itoa::Buffer::new().format(number).as_bytes()),
        }
    }

    /// A copy of fixed size is an instruction or two; one of any other size is a call.
    #[inline]
    fn put_part<const SIZE: usize>(&mut self, bytes: &[u8; SIZE], length: usize) {
        let end = self.out.buffer.len() + length;
        self.put(bytes);
        self.out.buffer.truncate(end);
    }

    #[inline(always)]
    fn entry(&mut self, column: &Column, index: usize) {
        match column {
            Column::Narrow { units, exponent: 0 } if let Ok(whole) = usize::try_from(units[index]) => self.whole(whole),
            Column::Narrow { .. } => self.number(&column.get(index)),
            Column::Wide(numbers) => self.number(&numbers[index]),
        }
    }

    #[inline]
    fn number(&mut self, number: &Decimal) {
        number.print(&mut self.out.buffer);
    }

    fn text(&mut self, text: &str) {
        // Writing to a vector cannot fail.
        let _ = serde_json::to_writer(&mut self.out.buffer, text);
    }

    #[inline(always)]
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
        // All that stands between a move's turn and its morsel, padded for `put_part`.
        let middles = [0, 1].map(|player| {
            let mut middle = Vec::with_capacity(64);
            middle.extend_from_slice(b",\"player\":");
            let _ = serde_json::to_writer(&mut middle, &self.posted.players[player]);
            middle.extend_from_slice(b",\"morsel\":");
            let length = middle.len();
            middle.resize(length.max(PADDED), 0);
            (middle, length)
        });
        let (posted, mut eaten) = (self.posted, [0, 0]);
        self.put(b"\"moves\":");
        self.list(warmed(posted, game.moves(), |made| made.morsel), |writer, made| {
            writer.put(b"{\"turn\":");
            writer.whole(made.turn);
            let (middle, length) = &middles[made.player];
            match <&[u8; PADDED]>::try_from(middle.as_slice()) {
                Ok(padded) => writer.put_part(padded, *length),
                Err(_) => writer.put(middle),
            }
            writer.morsel(made.morsel);
            writer.put(b",\"utility\":");
            writer.entry(&game.meals[made.player].utilities, eaten[made.player]);
            writer.put(b"}");
            eaten[made.player] += 1;
        })?;
        self.put(b",\"bundles\":");
        self.by_player(|writer, player| {
            writer.list(warmed(posted, game.bundle(player), |&morsel| morsel), Self::morsel)
        })?;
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

/// The items, with their morsels' names read a block ahead. A million names are not in the cache,
/// and only in a loop this tight do the misses overlap.
fn warmed<T>(
    posted: &Posted,
    items: impl Iterator<Item = T> + Clone,
    morsel: impl Fn(&T) -> usize,
) -> impl Iterator<Item = T> {
    const BLOCK: usize = 64;
    let mut ahead = items.clone();
    items.enumerate().map(move |(index, item)| {
        if let Some(names) = posted.names.as_ref().filter(|_| index % BLOCK == 0) {
            black_box(ahead.by_ref().take(BLOCK).filter_map(|item| names[morsel(&item)].bytes().next()).max());
        }
        item
    })
}

/// The digits of a number below 10⁸, one in each byte, the first in the lowest. Each round halves
/// every group at once, dividing by a multiplication.
#[inline]
fn eight_digits(number: u64) -> u64 {
    let fours = (number / 10_000) | (number % 10_000) << 32;
    let hundreds = ((fours * 10_486) >> 20) & 0x7F_0000_007F;
    let twos = hundreds | (fours - 100 * hundreds) << 16;
    let tens = ((twos * 103) >> 10) & 0x000F_000F_000F_000F;
    tens | (twos - 10 * tens) << 8
}

#[cfg(test)]
mod tests;
