//! The answers whose speed matters most, written by hand.
//!
//! A property test holds each to the derived serialisation of the type that the spec shows.

mod cursor;

use std::hint::black_box;
use std::io;

use cursor::{Cursor, SHORT};

use super::notes::{Notes, Use};
use super::wire::Moves;
use crate::admission::Output;
use crate::input::{Label, NamedDinner};
use crate::problem::Problem;
use crate::{BestReply, Choice, Decimal, Game, Solution};
use crossout_core::internal::Column;

/// Items of a list that are made ready together.
const BLOCK: usize = 64;
/// So many names stay in the processor's cache.
const CACHED_NAMES: usize = 1 << 14;

pub(super) fn solution(named: &NamedDinner, solution: &Solution, out: &mut Output) -> io::Result<()> {
    out.expect(256 + named.dinner.morsel_count() * if named.names.is_some() { 128 } else { 80 });
    let mut writer = Writer::new(named, out);
    writer.put(b"{\"players\":");
    writer.list(named.players.iter(), |writer, name| writer.text(name))?;
    writer.put(b",\"sequence\":");
    writer.morsels(solution.game.eaten().iter().rev())?;
    writer.put(b",");
    writer.game(&solution.game)?;
    writer.put(if solution.ties_broken { b",\"ties_broken\":true" } else { b",\"ties_broken\":false" });
    if let Some(equivalent) = &solution.equivalent {
        writer.put(b",\"equivalent_dinner\":");
        writer.list(0..equivalent.morsel_count(), |writer, morsel| {
            writer.put(b"[");
            writer.entry(&equivalent.columns()[0], morsel);
            writer.put(b",");
            writer.entry(&equivalent.columns()[1], morsel);
            writer.put(b"]");
        })?;
    }
    writer.payoffs_and_end(&solution.game)
}

pub(super) fn batch(
    results: impl ExactSizeIterator<Item = Result<(Solution, NamedDinner), Problem>>,
    out: &mut Output,
) -> Result<(), Problem> {
    out.expect(results.len() << 10);
    out.text("{\"results\":[")?;
    for (index, result) in results.enumerate() {
        out.text(if index == 0 { "{" } else { ",{" })?;
        match result {
            Ok((solved, named)) => out.text("\"solution\":").and_then(|()| solution(&named, &solved, out))?,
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
    named: &NamedDinner,
    BestReply { game, is_exact, .. }: &BestReply,
    eaten: usize,
    choices: Option<&[Choice]>,
    out: &mut Output,
) -> io::Result<()> {
    out.expect(256 + 120 * named.dinner.morsel_count());
    let mut writer = Writer::new(named, out);
    writer.put(b"{");
    if let Some(next) = game.moves().nth(eaten) {
        writer.put(b"\"turn\":");
        writer.whole(next.turn);
        writer.put(b",\"player\":");
        writer.text(&named.players[next.player]);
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
    writer.put(if *is_exact { b"\"exact\":true," } else { b"\"exact\":false," });
    writer.game(game)?;
    writer.payoffs_and_end(game)
}

struct Writer<'a, 'o> {
    named: &'a NamedDinner,
    out: &'a mut Output<'o>,
    /// The most bytes that a morsel takes, if a [`Cursor`] can write them all.
    label_room: Option<usize>,
}

impl<'a, 'o> Writer<'a, 'o> {
    fn new(named: &'a NamedDinner, out: &'a mut Output<'o>) -> Self {
        let room = named.names.as_ref().map_or(Some(8), |names| Some(names.longest_if_plain()?.max(16) + 2));
        Self { named, out, label_room: room.filter(|_| named.dinner.morsel_count() < SHORT as usize) }
    }

    #[inline]
    fn put(&mut self, bytes: &[u8]) {
        self.out.buffer.extend_from_slice(bytes);
    }

    #[inline]
    fn whole(&mut self, number: usize) {
        self.put(itoa::Buffer::new().format(number).as_bytes());
    }

    #[inline]
    fn entry(&mut self, column: &Column, index: usize) {
        match column {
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

    #[inline]
    fn morsel(&mut self, morsel: usize) {
        match self.named.label(morsel) {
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
        for (player, name) in self.named.players.iter().enumerate() {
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

    /// A list of items of under `room` bytes each, written a block at a time into room made for it.
    #[inline]
    fn short_list<T>(
        &mut self,
        mut items: impl ExactSizeIterator<Item = T>,
        room: usize,
        mut write: impl FnMut(&mut Cursor, T),
    ) -> io::Result<()> {
        if items.len() == 0 {
            return self.out.text("[]");
        }
        let mut before = b"[";
        while items.len() > 0 {
            let start = self.out.buffer.len();
            let count = items.len().min(BLOCK);
            self.out.buffer.resize(start + count * room, 0);
            let mut cursor = Cursor { bytes: &mut self.out.buffer, at: start };
            for item in items.by_ref().take(count) {
                cursor.put(std::mem::replace(&mut before, b","), 1);
                write(&mut cursor, item);
            }
            let end = cursor.at;
            self.out.buffer.truncate(end);
            self.out.pass_on()?;
        }
        self.put(b"]");
        Ok(())
    }

    fn morsels<'m>(&mut self, morsels: impl ExactSizeIterator<Item = &'m u32> + Clone) -> io::Result<()> {
        let named = self.named;
        let morsels = morsels.map(|&morsel| morsel as usize);
        match (self.label_room, &named.names) {
            (Some(room), None) => self.short_list(morsels, room + 1, |cursor, morsel| cursor.whole(morsel as u32)),
            (Some(room), Some(labels)) => {
                self.short_list(warmed(named, morsels, |&morsel| morsel), room + 1, |cursor, morsel| {
                    cursor.quoted(labels.onward(morsel));
                })
            }
            (None, _) => self.list(warmed(named, morsels, |&morsel| morsel), Self::morsel),
        }
    }

    fn moves(&mut self, game: &Game) -> io::Result<()> {
        if game.scores().len() > 2 {
            return Ok(serde_json::to_writer(&mut *self.out, &Moves::of(self.named, game))?);
        }
        // All that stands between a move's turn and its morsel.
        let middles = [0, 1].map(|player| {
            let mut middle = Vec::with_capacity(64);
            middle.extend_from_slice(b",\"player\":");
            let _ = serde_json::to_writer(&mut middle, &self.named.players[player]);
            middle.extend_from_slice(b",\"morsel\":");
            middle
        });
        let short = [0, 1].map(|player| {
            let Column::Narrow { units, exponent: exponent @ -7..=0 } = game.meal(player).1 else {
                return None;
            };
            let mut padded = [0; 48];
            padded.get_mut(..middles[player].len())?.copy_from_slice(&middles[player]);
            // One sign bit tells of them all, in a loop with no branch.
            let bits =
                units.iter().fold(0, |bits, utility| bits | utility | i64::from(SHORT - 1).wrapping_sub(*utility));
            (bits >= 0).then_some((padded, &units[..], exponent.unsigned_abs()))
        });

        let mut eaten = [0, 0];
        let mut next_of = |player: usize| {
            eaten[player] += 1;
            eaten[player] - 1
        };
        if let ([Some(first), Some(second)], Some(room)) = (short, self.label_room) {
            let short = [first, second];
            let named = self.named;
            return self.short_list(warmed(named, game.moves(), |made| made.morsel), 100 + room, |cursor, made| {
                let (middle, utilities, places) = &short[made.player];
                cursor.within::<64>(|cursor| {
                    cursor.put(b"{\"turn\":", 8);
                    cursor.whole(made.turn as u32);
                    cursor.put(middle, middles[made.player].len());
                });
                match &named.names {
                    Some(labels) => cursor.quoted(labels.onward(made.morsel)),
                    None => cursor.within::<8>(|cursor| cursor.whole(made.morsel as u32)),
                }
                cursor.within::<32>(|cursor| {
                    cursor.put(b",\"utility\":", 11);
                    match (utilities[next_of(made.player)].cast_unsigned() as u32, *places) {
                        (units, 0) => cursor.whole(units),
                        (units, places) => cursor.decimal(units, places),
                    }
                    cursor.put(b"}", 1);
                });
            });
        }
        self.list(warmed(self.named, game.moves(), |made| made.morsel), |writer, made| {
            writer.put(b"{\"turn\":");
            writer.whole(made.turn);
            writer.put(&middles[made.player]);
            writer.morsel(made.morsel);
            writer.put(b",\"utility\":");
            writer.entry(game.meal(made.player).1, next_of(made.player));
            writer.put(b"}");
        })
    }

    /// `moves`, `bundles` and `scores`.
    fn game(&mut self, game: &Game) -> io::Result<()> {
        self.put(b"\"moves\":");
        self.moves(game)?;
        self.put(b",\"bundles\":");
        self.by_player(|writer, player| writer.morsels(game.meal(player).0.iter()))?;
        self.put(b",\"scores\":");
        self.scores(game.scores())
    }

    fn payoffs_and_end(&mut self, game: &Game) -> io::Result<()> {
        if let Some(payoffs) = self.named.dinner.payoffs(game.scores()) {
            self.put(b",\"payoffs\":");
            self.scores(&payoffs)?;
        }
        if let Some(notes) = self.named.reading().and_then(|_| Notes::of(self.named, Use::Turns)) {
            self.put(b",\"notes\":");
            self.list(notes.0.iter(), |writer, note| writer.text(note))?;
        }
        self.put(b"}");
        Ok(())
    }
}

/// The items, with their morsels' names read a block ahead. A million names are not in the cache,
/// and only in a loop this tight do the misses overlap.
fn warmed<T>(
    named: &NamedDinner,
    items: impl ExactSizeIterator<Item = T> + Clone,
    morsel: impl Fn(&T) -> usize,
) -> impl ExactSizeIterator<Item = T> {
    let mut ahead = items.clone();
    let uncached = named.names.as_deref().filter(|names| names.len() > CACHED_NAMES);
    items.enumerate().map(move |(index, item)| {
        if let Some(names) = uncached.filter(|_| index % BLOCK == 0) {
            black_box(ahead.by_ref().take(BLOCK).filter_map(|item| names[morsel(&item)].bytes().next()).max());
        }
        item
    })
}

#[cfg(test)]
mod tests;
