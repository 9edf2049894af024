//! Telling morsels from totals. A sum that could well be chance proves nothing.

use super::sums::Sums;
use crate::input::Reader;
use crate::input::table::plan::RowRole::{self, Morsel, Total};
use crate::input::table::plan::{Basis, Pick, Reason};
use crate::input::table::survey::is_near;
use crate::input::table::words::{FILLERS, MEANS, SUMMARIES, SUMMARY_FILLERS, TERMS, TOTALS, UNITS, lowered, split};
use crate::problem::Problem;
use crate::problem::Weight::{self, Assumption, Blocking, Doubt};

// Chances that a row matches a sum by accident. Below each, the match means more.
const POSSIBLE: f64 = 0.5;
const UNLIKELY: f64 = 0.05;
const RARE: f64 = 0.004;
const REMOTE: f64 = 1e-3;
const IMPOSSIBLE: f64 = 1e-6;
/// Rows at the foot of a table that may be a block of summaries.
const FOOT: usize = 6;

/// What a row's label says.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd, Eq, Ord)]
pub(crate) enum Label {
    Plain,
    /// It has a word for a total, as "Kitchen total" and "Total Recall" do.
    Hint,
    /// It has nothing else.
    Total,
    Nameless,
    /// It tells what each has had or can pay.
    Term,
}

impl Label {
    pub(crate) fn of(text: &str) -> Self {
        if text.len() > 60 {
            return Self::Plain;
        }
        let text = lowered(text);
        let words = split(&text).filter(|word| word.contains(char::is_alphabetic));
        let any = |test: &dyn Fn(&str) -> bool| words.clone().any(test);
        let is_net = |word: &str| word == "net" && any(&|word| SUMMARY_FILLERS.has(word) || word == "estate");
        let is_key = |word: &str| TOTALS.has(word) || SUMMARIES.has(word) || is_net(word);
        let is_filler = |word: &str| FILLERS.has(word) || SUMMARY_FILLERS.has(word) || UNITS.has(&word.to_uppercase());
        if !any(&|word| is_key(word) || TERMS.has(word) || word == "all") {
            Self::Plain
        } else if any(&|word| TERMS.has(word)) && any(&|word| MEANS.has(word)) {
            Self::Term
        } else if any(&is_key) && words.clone().all(|word| is_key(word) || is_filler(word)) {
            Self::Total
        } else if any(&|word| TOTALS.has(word) || word == "all") {
            Self::Hint
        } else {
            Self::Plain
        }
    }
}

/// A row that has numbers.
pub(super) struct Valued {
    /// Its index in the body, by which `Sums` knows it.
    pub(super) row: usize,
    pub(super) label: Label,
    pub(super) copies: f64,
}

pub(super) struct Sieve<'a> {
    pub(super) sums: Sums,
    /// By player, what the rows come to that were left out beforehand. A total may still count them.
    pub(super) dropped: Vec<f64>,
    /// The rows that are taken for morsels so far, with nothing against that.
    pub(super) live: Vec<usize>,
    pub(super) roles: &'a mut [Pick<RowRole>],
}

impl Sieve<'_> {
    pub(super) fn run(mut self, rows: &[Valued], reader: &mut Reader) -> Result<(), Problem> {
        self.labelled(rows, reader)?;
        self.foot();
        self.head();
        self.sections(reader)
    }

    fn dispute(&mut self, row: usize, reason: Reason, weight: Weight) {
        self.roles[row] = Pick::disputed(Morsel, reason, weight);
    }

    fn prove(&mut self, row: usize) {
        self.roles[row] = Pick::new(Total, Basis::Arithmetic);
    }

    fn judge(&mut self, row: usize, chance: f64) {
        if chance < IMPOSSIBLE { self.prove(row) } else { self.dispute(row, Reason::Sum, Doubt) }
    }

    /// Whether a row has these sums of all the rows above it, with or without those left out.
    fn is_grand(&self, row: usize, sums: &[f64], count: usize) -> bool {
        let with_dropped: Vec<f64> = sums.iter().zip(&self.dropped).map(|(sum, dropped)| sum + dropped).collect();
        self.sums.matches(row, sums, count) || count > 0 && self.sums.matches(row, &with_dropped, count)
    }

    /// Whether a row is what is left when some of the first rows are taken off the others. If so they are debts.
    fn is_net(&mut self, row: usize, count: usize) -> bool {
        let debts = self.sums.subtracted(row, &self.live[..count]);
        debts.iter().flatten().for_each(|&debt| self.dispute(debt, Reason::Subtracted, Doubt));
        debts.is_some()
    }

    /// Rows that call themselves totals, or have no name.
    fn labelled(&mut self, rows: &[Valued], reader: &mut Reader) -> Result<(), Problem> {
        // The sums so far: of the rows as they stand, and of each times its count.
        let mut running = self.sums.of(&[]);
        let mut counted = self.sums.of(&[]);
        let mut has_totals = false;
        // The total of everything, if it is the table's first and stands near its foot.
        let mut grand_total = None;
        for (index, &Valued { row, label, copies }) in rows.iter().enumerate() {
            reader.work.spend(if label == Label::Plain { 20 } else { 4000 })?;
            if label == Label::Term {
                self.dispute(row, Reason::NamedTerm, Doubt);
                continue;
            }
            if label != Label::Plain {
                let count = self.live.len();
                let is_last = index + 1 == rows.len();
                // Points are often rounded to whole ones.
                let is_rounded = label == Label::Total
                    && self.sums.is_within(row, &running, 0.021)
                    && self.sums.row(row).zip(&running).all(|(value, sum)| (value - sum).abs() <= 0.5 * count as f64);
                let is_grand = is_rounded || self.is_grand(row, &running, count) || self.is_grand(row, &counted, count);
                let below =
                    || rows[index + 1..].iter().filter(|later| later.label != Label::Total).map(|later| later.row);
                // Where there are subtotals, a section may have one row.
                let least = if label == Label::Hint && !has_totals { 2 } else { 1 };
                let is_sum = is_grand && count >= least
                    || self.sums.section(row, self.live.iter().rev().copied(), least).is_some()
                    || label != Label::Nameless && self.sums.section(row, below(), least).is_some()
                    || index == 0 && self.sums.matches(row, &self.sums.of(&below().collect::<Vec<_>>()), rows.len())
                    || label == Label::Total && self.is_net(row, count);
                if is_sum && label == Label::Hint && !is_last && self.sums.chance(row) >= UNLIKELY {
                    self.dispute(row, Reason::Sum, Blocking);
                } else if is_sum {
                    let is_final =
                        is_grand && count > 1 && label == Label::Total && !has_totals && rows.len() - index <= FOOT;
                    grand_total = is_final.then_some(row);
                    has_totals = true;
                    self.prove(row);
                } else if label == Label::Total && grand_total.is_some() {
                    grand_total = Some(row);
                    self.roles[row] = Pick::guessed(Total);
                } else if label == Label::Total {
                    self.dispute(row, Reason::NamedTotal, Blocking);
                } else if label == Label::Hint && is_last && self.sums.is_within(row, &running, 0.15) {
                    self.dispute(row, Reason::NearlySum, Doubt);
                }
            }
            if self.roles[row] == Pick::guessed(Morsel) {
                self.sums.add(row, 1.0, &mut running);
                self.sums.add(row, copies, &mut counted);
                self.live.push(row);
            }
        }
        // What stands below it may be worked out from it.
        while let Some(row) = self.live.pop_if(|row| grand_total.is_some_and(|total| *row > total)) {
            self.dispute(row, Reason::BelowTotal, Blocking);
        }
        Ok(())
    }

    /// A total, a share of it or a net sum at the foot of the table, and what follows that.
    fn foot(&mut self) {
        let start = self.live.len().saturating_sub(FOOT).max(2).min(self.live.len());
        let mut sums = self.sums.of(&self.live[..start]);
        for count in start..self.live.len() {
            let row = self.live[count];
            let is_last = count + 1 == self.live.len();
            let Some(pick) = self.summary(count, &sums) else {
                self.sums.add(row, 1.0, &mut sums);
                continue;
            };
            // In a table of sections this was only the first section's total.
            if !is_last && self.is_grand(row, &sums, count) && self.tiles(self.live.iter().rev()).is_some() {
                return;
            }
            self.roles[row] = pick;
            for below in self.live.split_off(count).into_iter().skip(1) {
                self.dispute(below, Reason::BelowTotal, Doubt);
            }
            return;
        }
    }

    /// What a live row is, if it seems to be worked out from the `count` before it, which have these sums.
    fn summary(&mut self, count: usize, sums: &[f64]) -> Option<Pick<RowRole>> {
        let row = self.live[count];
        let is_last = count + 1 == self.live.len();
        let chance = self.sums.chance(row);
        let has_several = count >= 3;
        let ends_table = has_several && is_last;
        let disputed = |reason, weight| Some(Pick::disputed(Morsel, reason, weight));
        if self.is_grand(row, sums, count) {
            return if chance < IMPOSSIBLE || ends_table && chance < REMOTE {
                Some(Pick::new(Total, Basis::Arithmetic))
            } else if ends_table && chance < POSSIBLE {
                disputed(Reason::Sum, Blocking)
            } else if chance < RARE || (is_last || has_several) && chance < UNLIKELY {
                disputed(Reason::Sum, Doubt)
            } else {
                disputed(Reason::Sum, Assumption).filter(|_| is_last)
            };
        }
        if ends_table && chance < REMOTE && self.is_net(row, count) {
            return disputed(Reason::Sum, Doubt);
        }
        let is_one_players_sum =
            |(player, (value, &sum))| is_near(value, sum) && self.sums.chance_for(player, row) < 3.0 * UNLIKELY;
        let slack = if self.sums.row(row).zip(sums).enumerate().any(is_one_players_sum) { 0.15 } else { 0.03 };
        if ends_table && self.sums.is_within(row, sums, slack) {
            return disputed(Reason::NearlySum, Doubt);
        }
        let is_part =
            |parts: usize| self.sums.matches(row, &sums.iter().map(|sum| sum / parts as f64).collect::<Vec<_>>(), 1);
        let is_share = is_part(2) || is_part(sums.len());
        let is_telling = if chance < 0.75 * RARE {
            is_share || is_part(count)
        } else {
            is_share && is_last && chance < 0.6 * UNLIKELY
        };
        let repeats_row = self.sums.row(row).eq(self.sums.row(self.live[count - 1]));
        disputed(Reason::PartOfSum, Doubt).filter(|_| has_several && is_telling && !repeats_row)
    }

    /// A budget or a total above everything.
    fn head(&mut self) {
        let [first, rest @ ..] = &self.live[..] else { return };
        let (first, chance) = (*first, self.sums.chance(*first));
        let limit = if rest.len() >= 3 { 2.0 * UNLIKELY } else { UNLIKELY };
        if rest.len() >= 2 && chance < limit && self.sums.matches(first, &self.sums.of(rest), rest.len()) {
            self.judge(first, chance);
            self.live.remove(0);
        }
    }

    /// The subtotals and their chance, if these rows are two or more sections that each follow their sum.
    fn tiles<'r>(&self, rows: impl Iterator<Item = &'r usize> + Clone) -> Option<(Vec<usize>, f64)> {
        let mut totals = Vec::new();
        let mut rest = rows.copied();
        while let Some(total) = rest.next() {
            rest.nth(self.sums.section(total, rest.clone(), 1)? - 1);
            totals.push(total);
        }
        let chance: f64 = totals.iter().map(|&row| self.sums.chance(row)).product();
        (totals.len() >= 2 && 2 * totals.len() < self.live.len() && chance < 0.2 * UNLIKELY).then_some((totals, chance))
    }

    /// Subtotals above or below their sections.
    fn sections(&mut self, reader: &mut Reader) -> Result<(), Problem> {
        if let Some((totals, chance)) = self.tiles(self.live.iter()).or_else(|| self.tiles(self.live.iter().rev())) {
            for row in totals {
                self.judge(row, chance);
            }
            return Ok(());
        }
        // One sum alone must be too unlikely to turn up anywhere in a table of this length.
        let live = std::mem::take(&mut self.live);
        for (index, &row) in live.iter().enumerate() {
            reader.work.spend(50)?;
            let is_sum_above = || self.sums.section(row, live[..index].iter().rev().copied(), 2).is_some();
            let is_sum_below = || self.sums.section(row, live[index + 1..].iter().copied(), 2).is_some();
            if self.sums.chance(row) * (live.len() as f64) < 0.1 * REMOTE && (is_sum_above() || is_sum_below()) {
                self.dispute(row, Reason::Sum, Doubt);
            }
        }
        Ok(())
    }
}
