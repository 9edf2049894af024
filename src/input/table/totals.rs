//! Telling morsels from totals, headings and footers.

use super::format::Format;
use super::grid::Row;
use super::plan::{MAX_NOTES, Plan, ambiguous};
use super::roles::Roles;
use super::sums::Sums;
use super::survey::is_near;
use super::words::{FILLERS, MEANS, SUMMARIES, SUMMARY_FILLERS, TERMS, TOTALS, UNITS, lowered, split};
use crate::input::options::joined;
use crate::input::parameters::{LastRow, Layout};
use crate::input::{Options, Reader};
use crate::problem::wording::{counted, listed, quoted};
use crate::problem::{Doubt, Problem};

/// Below this chance a sum is asked about, and below the next it is taken as proved.
const UNLIKELY: f64 = 0.05;
const IMPOSSIBLE: f64 = 1e-6;
/// Rows at the foot of a table that may be a block of summaries.
const FOOT: usize = 6;

/// What a row's label says.
#[derive(Clone, Copy, PartialEq)]
enum Label {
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
    fn of(text: &str) -> Self {
        if text.len() > 60 {
            return Self::Plain;
        }
        let text = lowered(text);
        let words = split(&text).filter(|word| word.contains(char::is_alphabetic));
        let is_net = || words.clone().any(|word| SUMMARY_FILLERS.has(word) || word == "estate");
        let is_key = |word: &str| TOTALS.has(word) || SUMMARIES.has(word) || word == "net" && is_net();
        let is_filler = |word: &str| FILLERS.has(word) || SUMMARY_FILLERS.has(word) || UNITS.has(&word.to_uppercase());
        match () {
            () if !words.clone().any(|word| is_key(word) || TERMS.has(word) || word == "all") => Self::Plain,
            () if words.clone().any(|word| TERMS.has(word)) && words.clone().any(|word| MEANS.has(word)) => Self::Term,
            () if words.clone().any(is_key) && words.clone().all(|word| is_key(word) || is_filler(word)) => Self::Total,
            () if words.clone().any(|word| TOTALS.has(word) || word == "all") => Self::Hint,
            () => Self::Plain,
        }
    }
}

/// Rows go by their index in `body`.
struct Sieve<'a> {
    body: &'a [Row<'a>],
    roles: &'a Roles<'a>,
    sums: Sums,
    /// The rows with numbers that are still taken for morsels.
    live: Vec<usize>,
    skipped: Vec<usize>,
    /// Rows that are kept and asked about, each with the reason.
    suspects: Vec<(usize, &'static str)>,
    /// The first suspect that is too likely a total to hand out.
    blocker: Option<usize>,
}

/// The rows that are morsels.
pub(super) fn morsels<'a>(
    header: Row,
    rows: &[Row<'a>],
    roles: &Roles,
    format: &Format,
    options: &Options,
    plan: &mut Plan,
    reader: &mut Reader,
) -> Result<Vec<Row<'a>>, Problem> {
    let players: Vec<usize> = roles.players.iter().map(|column| column.index).collect();
    let parameter = if plan.reading.layout == Layout::Rows { "skip_columns" } else { "skip_rows" };
    let last_row = options.word::<LastRow>("last_row", &mut reader.faults);
    reader.faults.finish()?;
    if options.text(parameter).is_some_and(|given| given.trim() == "none") {
        return Ok(rows.to_vec());
    }
    let body = without_footer(rows, &players, plan);
    reader.work.reserve(body.len() * (8 * players.len() + 24))?;
    let has_numbers = |&row: &usize| players.iter().any(|&column| body[row].kind(column).is_number());
    let live = (0..body.len()).filter(has_numbers).collect();
    let mut sieve = Sieve {
        body,
        roles,
        sums: Sums::new(body, &players, format),
        live,
        skipped: Vec::new(),
        suspects: Vec::new(),
        blocker: None,
    };
    let last = sieve.live.last().copied();

    let is_gone =
        |&row: &u32| last.is_some_and(|last| row > body[last].number) && plan.reading.layout == Layout::Columns;
    if last_row == Some(LastRow::Total) && !options.positions("skip_rows", &mut reader.faults).iter().any(is_gone) {
        sieve.skipped.extend(sieve.live.pop());
    }
    if last_row != Some(LastRow::Morsel) {
        sieve.labelled(reader)?;
        sieve.foot(plan);
        sieve.head();
        sieve.sections(reader)?;
    }
    sieve.skipped.sort_unstable();
    // Rows with no utilities: below the totals they are remarks, and elsewhere perhaps headings.
    let end = last.filter(|last| sieve.skipped.contains(last)).unwrap_or(body.len());
    let totals = sieve.skipped.len();
    for (index, row) in body.iter().enumerate().filter(|(_, row)| row.numbers() == 0 || row.lacks(&players)) {
        let repeats_header = players.iter().all(|&column| row.text(column) == header.text(column));
        if repeats_header || row.kinds().iter().all(|kind| kind.is_empty()) || index > end && row.lacks(&players) {
            sieve.skipped.push(index);
        } else if row.lacks(&players) && roles.kept.is_none_or(|kept| row.kind(kept.index).is_empty()) {
            sieve.suspects.push((index, "nobody has given it a value"));
        }
    }
    sieve.report(totals, last, parameter, options, plan);
    let mut is_skipped = vec![false; body.len()];
    for row in sieve.skipped {
        is_skipped[row] = true;
    }
    Ok(rows.iter().zip(is_skipped).filter(|(_, is_skipped)| !is_skipped).map(|(row, _)| *row).collect())
}

/// Less the last rows, if they have no utilities and either follow an empty row or say Total.
fn without_footer<'a>(body: &'a [Row<'a>], players: &[usize], plan: &mut Plan) -> &'a [Row<'a>] {
    let bare = body.iter().rposition(|row| !row.lacks(players)).map_or(body.len(), |last| last + 1);
    let is_apart = |&index: &usize| {
        body[index].number > body[index - 1].number + 1
            || body[index].texts().any(|text| Label::of(text) == Label::Total)
    };
    let Some(start) = (bare..body.len()).find(is_apart).filter(|_| plan.reading.layout == Layout::Columns) else {
        return body;
    };
    plan.note(format!(
        "Skipped {} with no utilities, from row {} on.",
        counted(body.len() - start, "row"),
        body[start].number
    ));
    plan.reading.skipped_rows.extend(body[start..].iter().map(|row| row.number));
    &body[..start]
}

impl Sieve<'_> {
    fn names(&self) -> usize {
        self.roles.names.map_or(0, |names| names.index)
    }

    fn label(&self, row: usize) -> Label {
        let row = &self.body[row];
        // "Total" may stand in the column of row numbers.
        let labels = (0..=self.names())
            .filter(|&column| !row.kind(column).is_number())
            .map(|column| Label::of(row.text(column)));
        match labels.max_by_key(|&label| label as u8) {
            Some(Label::Plain) | None if self.roles.names.is_some() && row.text(self.names()).is_empty() => {
                Label::Nameless
            }
            label => label.unwrap_or(Label::Plain),
        }
    }

    fn suspect(&mut self, row: usize, why: &'static str, blocks: bool) {
        self.suspects.push((row, why));
        self.blocker = self.blocker.or(blocks.then_some(row));
    }

    fn judge(&mut self, row: usize, chance: f64, why: &'static str) {
        if chance < IMPOSSIBLE { self.skipped.push(row) } else { self.suspect(row, why, false) }
    }

    /// Rows that call themselves totals, or have no name.
    fn labelled(&mut self, reader: &mut Reader) -> Result<(), Problem> {
        let rows = std::mem::take(&mut self.live);
        let labels: Vec<Label> = rows.iter().map(|&row| self.label(row)).collect();
        // The sums so far: of the rows as they stand, and of each times its count.
        let mut running = [self.sums.of(&[]), self.sums.of(&[])];
        let mut has_total = false;
        for (index, (&row, &label)) in rows.iter().zip(&labels).enumerate() {
            reader.work.spend(if label == Label::Plain { 20 } else { 2000 })?;
            let count = self.live.len();
            // Points are often rounded to whole ones.
            let is_rounded = |sums: &Vec<f64>| {
                label == Label::Total
                    && self.sums.is_within(row, sums, 0.021)
                    && self.sums.row(row).zip(sums).all(|(value, sum)| (value - sum).abs() <= 0.5 * count as f64)
            };
            let is_grand = label != Label::Plain
                && running.iter().any(|sums| self.sums.matches(row, sums, count) || is_rounded(sums));
            let below =
                || (index + 1..rows.len()).filter(|&later| labels[later] != Label::Total).map(|later| rows[later]);
            // Where there are subtotals, a section may have one row.
            let least = if label == Label::Hint && self.skipped.is_empty() { 2 } else { 1 };
            let is_sum = label != Label::Plain
                && (is_grand && count >= least
                    || self.sums.section(row, self.live.iter().rev().copied(), least).is_some()
                    || label != Label::Nameless && self.sums.section(row, below(), least).is_some()
                    || index == 0 && self.sums.matches(row, &self.sums.of(&below().collect::<Vec<_>>()), rows.len()));
            let is_last = index + 1 == rows.len();
            match label {
                Label::Term => self.suspect(row, "it seems to say what each has had or can pay", false),
                Label::Hint if is_sum && !is_last && self.sums.chance(row) >= UNLIKELY => {
                    self.suspect(row, "it is the sum of the rows beside it", true);
                }
                _ if is_sum => {
                    has_total = is_grand
                        && count > 1
                        && rows.len() - index <= FOOT
                        && label == Label::Total
                        && self.skipped.is_empty();
                    self.skipped.push(row);
                }
                Label::Total if has_total => self.skipped.push(row),
                Label::Total => {
                    self.suspect(row, "it is named like a total, though it is not the sum of the rows above it", true);
                }
                Label::Hint if is_last && self.sums.is_within(row, &running[0], 0.15) => {
                    self.suspect(row, "it is nearly the sum of the rows above it", false);
                }
                _ => {
                    let copies = self.roles.copies.and_then(|copies| self.body[row].roughly(copies.index));
                    self.sums.add(row, 1.0, &mut running[0]);
                    self.sums.add(row, copies.unwrap_or(1.0), &mut running[1]);
                    self.live.push(row);
                }
            }
        }
        // What stands below the last total, and is under no later one, may be worked out from it.
        let last_total = self.skipped.iter().copied().max().filter(|_| has_total);
        while let Some(row) = self.live.pop_if(|row| last_total.is_some_and(|total| *row > total)) {
            self.suspect(row, "it stands below the total", true);
        }
        Ok(())
    }

    /// A total or a share of it at the foot of the table, and what follows it.
    fn foot(&mut self, plan: &mut Plan) {
        let start = self.live.len().saturating_sub(FOOT).max(2).min(self.live.len());
        let mut sums = self.sums.of(&self.live[..start]);
        for count in start..self.live.len() {
            let (row, is_last) = (self.live[count], count + 1 == self.live.len());
            let chance = self.sums.chance(row);
            let is_part = |parts: usize| {
                self.sums.matches(row, &sums.iter().map(|sum| sum / parts as f64).collect::<Vec<_>>(), 1)
            };
            let is_partly = self.sums.row(row).zip(&sums).enumerate().any(|(player, (value, &sum))| {
                is_near(value, sum) && self.sums.chance_for(player, row) < 3.0 * UNLIKELY
            });
            let is_sum = self.sums.matches(row, &sums, count);
            if is_sum && (chance < IMPOSSIBLE || count >= 3 && chance < 1e-3 && is_last) {
                self.skipped.push(row);
            } else if is_sum
                && (count >= 3 && is_last && chance < 0.5
                    || chance < if is_last || count >= 3 { UNLIKELY } else { 0.1 * UNLIKELY })
            {
                self.suspect(row, "it is the sum of the rows above it", count >= 3 && is_last);
            } else if count >= 3
                && is_last
                && !is_sum
                && (self.sums.is_within(row, &sums, 0.03) || is_partly && self.sums.is_within(row, &sums, 0.15))
            {
                self.suspect(row, "it is nearly the sum of the rows above it", false);
            } else if count >= 3
                && ((is_part(2) || is_part(sums.len())) && chance < 0.6 * UNLIKELY
                    || is_part(count) && chance < 0.06 * UNLIKELY)
                && !self.sums.row(row).eq(self.sums.row(self.live[count - 1]))
                && (is_last || chance < 0.06 * UNLIKELY)
            {
                self.suspect(row, "it is a share of the sum of the rows above it", false);
            } else {
                if is_sum && is_last {
                    let number = self.body[row].number;
                    plan.note(format!("Kept row {number} as a morsel, though it is the sum of the rows above it. If it is a total, set `last_row` to `total`."));
                }
                self.sums.add(row, 1.0, &mut sums);
                continue;
            }
            // In a table of sections this was only the first section's total.
            if !is_last && is_sum && self.tiles(&self.live.iter().rev().copied().collect::<Vec<_>>()).is_some() {
                self.skipped.retain(|&other| other != row);
                self.suspects.retain(|other| other.0 != row);
                return;
            }
            for below in self.live.split_off(count).into_iter().skip(1) {
                self.suspect(below, "it stands below what may be a total", false);
            }
            return;
        }
    }

    /// A budget or a total above everything.
    fn head(&mut self) {
        let [first, rest @ ..] = &self.live[..] else { return };
        let (first, chance) = (*first, self.sums.chance(*first));
        let limit = if rest.len() >= 3 { 2.0 * UNLIKELY } else { UNLIKELY };
        if rest.len() >= 2 && chance < limit && self.sums.matches(first, &self.sums.of(rest), rest.len()) {
            self.judge(first, chance, "it is the sum of the rows below it");
            self.live.remove(0);
        }
    }

    /// The subtotals, if these rows are two or more sections that each follow their sum.
    fn tiles(&self, rows: &[usize]) -> Option<Vec<usize>> {
        let (mut totals, mut rest) = (Vec::new(), rows);
        while let [total, below @ ..] = rest {
            rest = &below[self.sums.section(*total, below.iter().copied(), 1)?..];
            totals.push(*total);
        }
        let chance: f64 = totals.iter().map(|&row| self.sums.chance(row)).product();
        (totals.len() >= 2 && 2 * totals.len() < rows.len() && chance < 0.2 * UNLIKELY).then_some(totals)
    }

    /// Subtotals above or below their sections.
    fn sections(&mut self, reader: &mut Reader) -> Result<(), Problem> {
        let why = "it is the sum of the rows beside it";
        let live = self.live.clone();
        if let Some(totals) = self.tiles(&live).or_else(|| self.tiles(&live.iter().rev().copied().collect::<Vec<_>>()))
        {
            let chance = totals.iter().map(|&row| self.sums.chance(row)).product();
            for row in totals {
                self.judge(row, chance, why);
            }
            return Ok(());
        }
        // One sum alone must be too unlikely to turn up anywhere in a table of this length.
        for (index, &row) in live.iter().enumerate() {
            reader.work.spend(50)?;
            if self.sums.chance(row) * (live.len() as f64) < 1e-4 {
                let above = self.sums.section(row, live[..index].iter().rev().copied(), 2);
                if above.or_else(|| self.sums.section(row, live[index + 1..].iter().copied(), 2)).is_some() {
                    self.suspect(row, why, false);
                }
            }
        }
        Ok(())
    }

    /// The numbers by which `parameter` knows these rows, in the table as it was sent.
    fn sources(&self, rows: impl IntoIterator<Item = usize>, layout: Layout) -> Vec<u32> {
        let of = |row: usize| {
            let row = self.body[row];
            self.roles.players.iter().map(move |player| row.cell(player.index).line(layout))
        };
        let mut numbers: Vec<u32> = rows.into_iter().flat_map(of).collect();
        numbers.sort_unstable();
        numbers.dedup();
        numbers
    }

    /// Notes what was skipped, the first `totals` of it as totals, and asks about the suspects.
    fn report(
        &mut self,
        totals: usize,
        last: Option<usize>,
        parameter: &'static str,
        options: &Options,
        plan: &mut Plan,
    ) {
        let layout = plan.reading.layout;
        let line = if layout == Layout::Rows { "column" } else { "row" };
        for (index, &row) in self.skipped.iter().enumerate().take(MAX_NOTES) {
            let why = if index < totals { "it holds the totals" } else { "it has no utilities" };
            plan.note(format!("Skipped {line} {}: {why}.", listed(self.sources([row], layout), "and")));
        }
        let skipped = self.sources(self.skipped.iter().copied(), layout);
        plan.skip(skipped.iter().copied());

        self.suspects.sort_unstable();
        let first = self.suspects.iter().find(|suspect| Some(suspect.0) == self.blocker).or(self.suspects.first());
        let Some(&(first, why)) = first.filter(|_| options.text(parameter).is_none()) else { return };
        let name = |&(row, _): &(usize, _)| match self.body[row]
            .texts()
            .take(self.names() + 1)
            .filter(|text| !text.is_empty())
            .last()
        {
            Some(text) if self.roles.names.is_some() => quoted(text),
            _ => format!("{line} {}", self.body[row].number),
        };
        let suspects = self.suspects.iter().take(500).map(|suspect| suspect.0);
        let all = self.sources(suspects.chain(self.skipped.iter().copied().take(500)), layout);
        let [kept, all] = [&skipped[..skipped.len().min(500)], &all]
            .map(|numbers| if numbers.is_empty() { "none".into() } else { joined(numbers.iter().map(u32::to_string)) });
        let names = listed(self.suspects.iter().map(name), "and");
        let detail = match self.suspects.len() {
            1 => {
                format!("Should {names} be left out? It may be a total or a heading rather than an item, since {why}.")
            }
            _ => format!(
                "Should {names} be left out? They may be totals or headings rather than items. Take {}: {why}.",
                name(&(first, why))
            ),
        };
        let doubt = Doubt::new(parameter, kept.clone(), [all, kept], detail);
        if self.blocker.is_some() {
            let or = if last == Some(first) { " Or set `last_row` to `total` or `morsel`." } else { "" };
            plan.refuse(ambiguous(&self.body[first].place(self.names()), doubt.question() + or));
        }
        plan.ask(doubt);
    }
}
