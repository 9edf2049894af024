//! From the rows of a plan to lines, shares, limits and the rent.

use std::collections::HashMap;

use super::cells::{Cells, Figure, Owner};
use super::line::Line;
use super::plan::{ColumnPlan, Role, RowKind, RowPlan, RowRef, SheetPlan};
use super::remarks::Site;
use super::tabs::View;
use crate::Decimal;
use crate::input::Reader;
use crate::input::estate::Kind;
use crate::input::table::grid::Cell;
use crate::input::table::heading::{form_question, unit_in};
use crate::input::table::number::Entitlement;
use crate::input::table::suggest::sums_in_text;
use crate::input::table::words::lowered;
use crate::language::{Language, message};
use crate::problem::{Place, Problem};

/// The lines of one name and kind, and for each set of speakers how many of those it has passed.
#[derive(Default)]
struct Namesakes {
    lines: Vec<usize>,
    passed: HashMap<u32, usize>,
}

pub(super) struct Gathered<'a> {
    pub(super) plan: &'a SheetPlan,
    pub(super) cells: Cells,
    pub(super) lines: Vec<Line>,
    pub(super) line_in: HashMap<RowRef, usize>,
    namesakes: HashMap<(u8, String), Namesakes>,
    /// By person, as are the limits.
    pub(super) shares: Vec<Option<Entitlement>>,
    pub(super) limits: Vec<Option<Decimal>>,
    pub(super) rent: Option<Figure>,
}

/// A column, and whose it is in the row at hand.
type Column<'a> = (&'a ColumnPlan, Option<usize>);

impl<'a> Gathered<'a> {
    pub(super) fn new(plan: &'a SheetPlan, language: Language) -> Self {
        let mut cells = Cells::new(plan, language);
        let shares = plan.people.iter().map(|person| cells.share(person.share.as_ref()?, None)).collect();
        Self {
            plan,
            cells,
            lines: Vec::new(),
            line_in: HashMap::new(),
            namesakes: HashMap::new(),
            shares,
            limits: vec![None; plan.people.len()],
            rent: None,
        }
    }

    pub(super) fn add_tab(&mut self, view: &View, reader: &mut Reader) -> Result<(), Problem> {
        let tab = view.plan.tab;
        let is_read = |column: &&ColumnPlan| !matches!(column.role, Role::Nothing | Role::Implied);
        let owner = |column: &ColumnPlan| self.plan.person(column.person.as_ref()?);
        let columns: Vec<Column> = view.plan.columns.iter().filter(is_read).map(|one| (one, owner(one))).collect();
        let speakers = columns.iter().find(|(column, _)| column.role == Role::Person).map(|(column, _)| column.column);
        for (column, _) in columns.iter().filter(|(one, owner)| one.role.is_personal() && owner.or(speakers).is_none())
        {
            let (row, column) = view.turn((None, Some(column.column as u32)));
            self.cells.faults.add(&message!("column_is_nobodys"), [Site { tab, row, column }]);
        }
        for row in &view.plan.rows {
            reader.work.spend(200 * (1 + columns.len()))?;
            let is_spoken = !matches!(row.kind, RowKind::Heading | RowKind::Total | RowKind::Rent | RowKind::Nothing);
            let speaker =
                speakers.filter(|_| is_spoken).and_then(|column| self.speaker(tab, view.cell(row.row, column)));
            let columns: Vec<Column> = columns.iter().map(|&(column, owner)| (column, owner.or(speaker))).collect();
            let kind = match row.kind {
                RowKind::Thing => Kind::Thing,
                RowKind::Chore => Kind::Chore,
                RowKind::Debt => Kind::Debt,
                RowKind::Fund => Kind::Fund,
                RowKind::Advance => Kind::Advance,
                RowKind::Loan => Kind::Loan,
                RowKind::Credit => Kind::Credit,
                _ => {
                    self.add_terms(view, row, &columns);
                    continue;
                }
            };
            let before = self.lines.len();
            self.add_row(view, row, kind, &columns);
            let added = self.lines.len() - before;
            reader.count_morsels(added, &Place::Root)?;
            reader.work.reserve(added * (2 * size_of::<Line>() + 1000) + columns.len() * 600)?;
        }
        Ok(())
    }

    fn speaker(&mut self, tab: usize, cell: Cell) -> Option<usize> {
        if let Some(Owner::Person(person)) = self.cells.owner(tab, cell) { Some(person) } else { None }
    }

    /// A row that is no item.
    fn add_terms(&mut self, view: &View, row: &RowPlan, columns: &[Column]) {
        let tab = view.plan.tab;
        // A row that has a person's name tells of her in the column of amounts.
        let mut names = columns.iter().filter(|(column, _)| column.role == Role::Name);
        let person = names.find_map(|(names, _)| self.cells.person(view.cell(row.row, names.column)));
        let mut is_anybodys = false;
        for &(column, owner) in columns {
            let cell = view.cell(row.row, column.column);
            let site = Site::cell(tab, cell.source);
            let owner = if column.role == Role::Amount { person } else { owner.filter(|_| column.role.is_personal()) };
            is_anybodys |= owner.is_some();
            match (row.kind, owner.filter(|_| !cell.kind.is_empty())) {
                (RowKind::Heading, _) => self.cells.add_currency(unit_in(cell.text).unwrap_or_default(), site),
                (RowKind::Shares, Some(person)) => {
                    self.cells.text(tab, cell);
                    self.shares[person] = self.cells.share(cell.text, Some(site));
                }
                (RowKind::Limits, Some(person)) => {
                    self.limits[person] = self.cells.figure(tab, cell).map(|limit| limit.sum.abs());
                }
                (RowKind::Shares | RowKind::Limits, None) if column.role == Role::Name => {
                    _ = self.cells.text(tab, cell);
                }
                _ => {}
            }
        }
        if row.kind == RowKind::Rent {
            self.add_rent(view, row.row);
        } else if matches!(row.kind, RowKind::Shares | RowKind::Limits) && !is_anybodys {
            self.cells.faults.add(&message!("row_is_nobodys"), [row_site(view, row.row)]);
        }
    }

    /// The row has one sum, however often it is written.
    fn add_rent(&mut self, view: &View, row: usize) {
        let tab = view.plan.tab;
        let cells = || view.plan.columns.iter().map(|column| view.cell(row, column.column));
        let has_number = cells().any(|cell| cell.kind.is_number());
        // The label of "Rent for 2 rooms" has no sum. That of "Rent: $2,400" has, if its comma has cut it in two.
        let may_have_sum = |text: &&str| !has_number || text.ends_with(|c: char| c.is_ascii_digit());
        let mut sums = Vec::new();
        for cell in cells() {
            if cell.kind.is_number() {
                sums.extend(self.cells.figure(tab, cell).map(|figure| figure.sum));
            } else if let Some(text) = self.cells.text(tab, cell).filter(may_have_sum).filter(|_| sums.is_empty()) {
                sums.extend(sums_in_text(text, self.cells.format()));
            }
        }
        sums.dedup();
        let site = row_site(view, row);
        match &sums[..] {
            [rent] if rent.sign().is_gt() => {
                agree(&mut self.rent, Some(Figure { sum: rent.clone(), is_percent: false, site }), &mut self.cells);
            }
            _ => _ = self.cells.faults.add(&message!("no_one_rent"), [site]),
        }
    }

    /// It tells of one item; or with lists, of one for each person.
    fn add_row(&mut self, view: &View, row: &RowPlan, kind: Kind, columns: &[Column]) {
        let tab = view.plan.tab;
        let with_role = |role: Role| columns.iter().filter(move |(column, _)| column.role == role);
        for &(list, owner) in with_role(Role::List) {
            let cell = view.cell(row.row, list.column);
            let Some(person) = owner.filter(|_| !cell.kind.is_empty()) else { continue };
            let hers: Vec<Column> = columns.iter().copied().filter(|column| column.1 == owner).collect();
            self.cells.text(tab, cell);
            let line = self.add_entry(view, row, (kind, cell.text.into()), &hers);
            if hers.iter().all(|(column, _)| column.role == Role::List) {
                let place = Figure { sum: row.row.into(), is_percent: false, site: Site::cell(tab, cell.source) };
                self.lines[line].ranks.push((person, place));
            }
        }
        if with_role(Role::List).next().is_none() {
            let names =
                with_role(Role::Name).filter_map(|(names, _)| self.cells.text(tab, view.cell(row.row, names.column)));
            // A form heads each of its lines with the whole question.
            let asked =
                |name| form_question(name).filter(|_| view.plan.turned == Some(true)).map_or(name, |(_, line)| line);
            let name = names.map(asked).collect::<Vec<_>>().join(", ");
            self.add_entry(view, row, (kind, name), columns);
        }
    }

    fn add_entry(&mut self, view: &View, row: &RowPlan, (kind, name): (Kind, String), columns: &[Column]) -> usize {
        let is_opinion = |role: Role| matches!(role, Role::Values | Role::Ranks | Role::Ticks | Role::List);
        let speakers = columns.iter().filter(|(column, _)| is_opinion(column.role)).filter_map(|(_, owner)| *owner);
        let speakers = speakers.fold(0, |all, person| all | 1 << person);
        let place = RowRef { tab: view.plan.tab, row: row.row };
        let index = self.join(Line::new(name, kind, place, row_site(view, row.row)), speakers);
        self.line_in.insert(place, index);
        for &(column, owner) in columns {
            read(
                &mut self.lines[index],
                (column.role, owner),
                place.tab,
                view.cell(row.row, column.column),
                &mut self.cells,
            );
        }
        let line = &mut self.lines[index];
        let recipient = row.to.as_ref().and_then(|name| self.plan.person(name)).map(Owner::Person);
        if let Some(decided) = recipient.or((row.sell == Some(true)).then_some(Owner::Sold)) {
            line.to = Some(decided);
        }
        line.with = row.with.or(line.with);
        line.counts &= row.counts != Some(false);
        index
    }

    /// The first line of its name and kind for which these people have not spoken; or else this new one.
    fn join(&mut self, line: Line, speakers: u32) -> usize {
        let mut index = self.lines.len();
        if speakers != 0 && !line.name.is_empty() {
            let namesakes = self.namesakes.entry((line.kind as u8, lowered(&line.name))).or_default();
            let passed = namesakes.passed.entry(speakers).or_default();
            *passed +=
                namesakes.lines[*passed..].iter().take_while(|&&one| self.lines[one].speakers & speakers != 0).count();
            match namesakes.lines.get(*passed) {
                Some(&earlier) => index = earlier,
                None => namesakes.lines.push(index),
            }
        }
        if index == self.lines.len() {
            self.lines.push(line);
        }
        self.lines[index].speakers |= speakers;
        index
    }
}

fn row_site(view: &View, row: usize) -> Site {
    let (row, column) = view.turn((Some(row as u32), None));
    Site { tab: view.plan.tab, row, column }
}

/// Adds what one cell says to its line.
fn read(line: &mut Line, (role, owner): (Role, Option<usize>), tab: usize, cell: Cell, cells: &mut Cells) {
    let site = Site::cell(tab, cell.source);
    let has_spoken = |person| line.values.iter().chain(&line.ranks).any(|(other, _)| *other == person);
    let is_some = |figure: &Figure| figure.sum.sign().is_ne();
    match (role, owner) {
        (Role::Values | Role::Ranks | Role::Ticks, Some(person)) if has_spoken(person) => {
            cells.faults.add(&message!("two_opinions"), [site]);
        }
        (Role::Values, Some(person)) => match cells.figure(tab, cell) {
            Some(figure) => line.values.push((person, figure)),
            None => line.blanks.push((person, site)),
        },
        (Role::Ranks, Some(person)) => {
            line.ranks.extend(cells.figure(tab, cell).filter(is_some).map(|rank| (person, rank)));
        }
        (Role::Ticks, Some(person)) if line.is_valued() => {
            let sum = usize::from(cells.is_marked(tab, cell)).into();
            line.values.push((person, Figure { sum, is_percent: true, site }));
        }
        (Role::Award, Some(person)) => {
            let whole = Figure { sum: 100.into(), is_percent: true, site };
            let is_figure = cell.text.contains(char::is_numeric) || cell.kind.is_number();
            let award = if is_figure { cells.figure(tab, cell) } else { cells.is_marked(tab, cell).then_some(whole) };
            line.awards.extend(award.filter(is_some).map(|award| (person, award)));
        }
        (Role::Holds, Some(person)) => {
            line.holdings.extend(cells.figure(tab, cell).filter(is_some).map(|sum| (person, sum)));
        }
        (Role::Separate, _) => line.separate.extend(cells.figure(tab, cell).filter(is_some).map(|sum| (owner, sum))),
        (Role::Owed, _) => {
            // Each person's row may repeat it.
            let is_repeated =
                |owed: &Figure| line.owed.iter().any(|one| one.site.row != site.row && one.sum == owed.sum);
            let owed = cells.figure(tab, cell).filter(is_some).filter(|owed| line.speakers == 0 || !is_repeated(owed));
            line.owed.extend(owed);
        }
        (Role::Amount, _) => agree(&mut line.amount, cells.figure(tab, cell), cells),
        (Role::Count, _) => agree(&mut line.count, cells.figure(tab, cell), cells),
        (Role::Sale, _) => agree(&mut line.sale, cells.figure(tab, cell), cells),
        (Role::Holder | Role::To, _) => {
            let (fact, said) = (if role == Role::To { &mut line.to } else { &mut line.holder }, cells.owner(tab, cell));
            if said.is_some_and(|said| *fact.get_or_insert(said) != said) {
                cells.faults.add(&message!("cells_disagree"), [site]);
            }
        }
        (Role::Remarks, _) => {
            let is_new = |text: &&str| !cell.kind.is_empty() && line.remarks.last().is_none_or(|last| last != text);
            line.remarks.extend(cells.text(tab, cell).filter(is_new).map(String::from));
        }
        _ => {}
    }
}

fn agree(fact: &mut Option<Figure>, said: Option<Figure>, cells: &mut Cells) {
    let Some(said) = said else { return };
    let first = fact.get_or_insert_with(|| said.clone());
    if first.sum != said.sum {
        cells.faults.add(&message!("cells_disagree"), [first.site, said.site]);
    }
}
