//! How a table is to be read, as plain data: a role for each row and column, and the basis of each.

use std::collections::{BTreeMap, HashMap};
use std::ops::RangeInclusive;

use super::format::Format;
use super::grid::{Cell, Row};
use super::number::Entitlement;
use super::overrides::{NO_OTHERS, NONE, Overrides, WITH};
use super::survey::Survey;
use crate::Decimal;
use crate::input::names::normal;
use crate::input::parameters::{DecimalMark, Layout, Scale};
use crate::problem::Weight;
use crate::problem::wording::quoted;

/// Why something is taken as it is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Basis {
    /// A parameter says so.
    Stated,
    /// The table is our template.
    Template,
    /// The numbers prove it.
    Arithmetic,
    Guessed,
    /// It is guessed, and something speaks against it.
    Disputed(Reason, Weight),
}

/// What speaks against a guess. `audit` puts each into words.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Reason {
    // Of the layout.
    PeopleInRows,
    FewPairs,
    EitherNames,
    // Of the scale, the decimal mark and the shares.
    LikeRanks,
    LikeChores,
    LikeRanksOfChores,
    LikeAwards,
    LikeTicks,
    EitherMark,
    LikeShares,
    // Of a column.
    Counts,
    Unheaded,
    Empty,
    NumbersAndWords,
    AlmostNumbers,
    WordsAmongPeople,
    LeftOutNumbers,
    WorkedOut,
    RowNumbers,
    OddHeading,
    OddPlace,
    OddSize,
    OddUnit,
    Years,
    // Of a row.
    Sum,
    NearlySum,
    PartOfSum,
    NamedTotal,
    BelowTotal,
    NamedTerm,
    NoRoom,
    Unvalued,
    Unbalanced,
    Subtracted,
    // Of either.
    Hidden,
    Struck,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Pick<T> {
    pub(super) value: T,
    pub(super) basis: Basis,
}

/// A layout, with the columns that make it up. Columns count from 0.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Shape {
    Columns,
    Rows {
        people: usize,
        morsels: Vec<usize>,
    },
    Long {
        people: usize,
        names: usize,
        values: usize,
    },
    /// Lists side by side.
    Lists(Vec<ListColumns>),
    /// Each list along a row.
    RowLists {
        people: usize,
        places: Vec<usize>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct ListColumns {
    pub(super) names: usize,
    pub(super) values: Option<usize>,
    /// The one of the two that is headed by the list's owner.
    pub(super) owner: usize,
    /// A column that numbers the places of all the lists.
    pub(super) ranks: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum ColumnRole {
    Player,
    Names,
    /// It tells apart morsels that have the same name.
    Qualifier,
    Copies,
    Appraisals,
    Kept,
    Owed,
    Sale,
    Together,
    /// The template's "Owned or owed".
    Debts,
    Skipped,
    /// In a balance sheet: what it says is asked elsewhere.
    Undecided,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum RowRole {
    Morsel,
    /// A morsel that counts below 0.
    Debt,
    Shares,
    /// Cash limits or budgets.
    Limits,
    Rent,
    Total,
    /// A heading or a remark.
    Text,
}

/// The plan of a table as it was sent: where its header is, and how it is laid out.
pub(super) struct Frame<'a> {
    /// Less the rows and columns below.
    pub(super) survey: Survey<'a>,
    pub(super) shape: Pick<Shape>,
    pub(super) header_rows: RangeInclusive<u32>,
    /// Each column that has a heading or a cell, with its heading.
    pub(super) headings: Vec<(usize, String)>,
    /// The rows above the header.
    pub(super) titles: Vec<Row<'a>>,
    /// The rows below it that are left out whatever they hold, and why.
    pub(super) dropped_rows: Vec<Pick<Row<'a>>>,
    /// The columns that are left out on a guess.
    pub(super) dropped_columns: Vec<Pick<usize>>,
}

/// The plan of a table that has a column for each player.
pub(super) struct Plan {
    /// The players' columns, in the players' order.
    pub(super) players: Vec<usize>,
    pub(super) columns: BTreeMap<usize, Pick<ColumnRole>>,
    /// The column of who keeps what. It may be that of the names, which then keeps that role.
    pub(super) kept: Option<usize>,
    /// One for each row of the body.
    pub(super) rows: Vec<Pick<RowRole>>,
    pub(super) scale: Pick<Scale>,
    pub(super) format: Pick<Format>,
    /// By player. Shares that are disputed are only asked about.
    pub(super) shares: Option<Pick<Vec<Entitlement>>>,
    /// Rows of the body: each first one goes with the second.
    pub(super) together: Vec<[usize; 2]>,
    /// By player, from a row of limits; or empty.
    pub(super) cash_limits: Vec<Option<Decimal>>,
    /// Whether what is owed comes off the players' numbers, and not only off the market values.
    pub(super) nets_utilities: bool,
    /// What a table of rooms says that they cost together.
    pub(super) rent: Option<Decimal>,
    pub(super) are_likely_rooms: bool,
}

impl<T> Pick<T> {
    pub(super) fn new(value: T, basis: Basis) -> Self {
        Self { value, basis }
    }

    pub(super) fn guessed(value: T) -> Self {
        Self::new(value, Basis::Guessed)
    }

    pub(super) fn disputed(value: T, reason: Reason, weight: Weight) -> Self {
        Self::new(value, Basis::Disputed(reason, weight))
    }

    pub(super) fn dispute(&self) -> Option<(Reason, Weight)> {
        if let Basis::Disputed(reason, weight) = self.basis { Some((reason, weight)) } else { None }
    }
}

impl Shape {
    pub(super) fn layout(&self) -> Layout {
        match self {
            Self::Columns => Layout::Columns,
            Self::Rows { .. } => Layout::Rows,
            Self::Long { .. } => Layout::Long,
            Self::Lists(_) | Self::RowLists { .. } => Layout::Lists,
        }
    }

    /// Whether each person has a row.
    pub(super) fn is_turned(&self) -> bool {
        matches!(self, Self::Rows { .. } | Self::RowLists { .. })
    }

    /// Whether it has names in order, and no numbers.
    pub(super) fn is_ranked(&self) -> bool {
        match self {
            Self::Lists(lists) => lists[0].values.is_none(),
            shape => matches!(shape, Self::RowLists { .. }),
        }
    }
}

impl Frame<'_> {
    /// In the layout `rows`, whether a column has the people or a morsel.
    pub(super) fn uses(&self, column: usize) -> bool {
        matches!(&self.shape.value, Shape::Rows { people, morsels } if *people == column || morsels.contains(&column))
    }
}

impl RowRole {
    pub(super) fn is_morsel(self) -> bool {
        matches!(self, Self::Morsel | Self::Debt)
    }

    pub(super) fn is_term(self) -> bool {
        matches!(self, Self::Shares | Self::Limits | Self::Rent)
    }
}

/// A table, and all that was decided of it.
pub(super) struct Planned<'a> {
    pub(super) frame: &'a Frame<'a>,
    /// With a column for each player.
    pub(super) survey: &'a Survey<'a>,
    pub(super) plan: &'a Plan,
    pub(super) overrides: &'a Overrides,
    pub(super) players: &'a [String],
}

impl Planned<'_> {
    pub(super) fn layout(&self) -> Layout {
        self.frame.shape.value.layout()
    }

    /// The numbers of a row of the body in the table as it was sent: columns in the layout `rows`, else rows.
    pub(super) fn lines(&self, row: usize) -> Vec<u32> {
        let row = &self.survey.body[row];
        let mut lines: Vec<u32> =
            self.plan.players.iter().map(|&player| row.cell(player).line(self.layout())).collect();
        lines.sort_unstable();
        lines.dedup();
        lines
    }

    /// A row's name, or else the last text before its numbers.
    pub(super) fn name(&self, row: usize) -> &str {
        let last = self.plan.column(ColumnRole::Names).map_or(0, |names| names + 1);
        self.survey.body[row].texts().take(last).filter(|text| !text.is_empty()).last().unwrap_or_default()
    }

    /// What a sentence calls a row.
    pub(super) fn label(&self, row: usize) -> String {
        match self.name(row) {
            "" => format!("row {}", self.lines(row)[0]),
            name => quoted(name),
        }
    }

    /// What a parameter calls these rows: a name, or `#7` where the name will not do.
    pub(super) fn row_entries(&self, rows: &[usize]) -> Vec<String> {
        let names = self.plan.column(ColumnRole::Names).filter(|_| !rows.is_empty());
        let name = |row: usize| names.map_or("", |names| self.survey.body[row].text(names));
        let mut counts: HashMap<_, usize> = rows.iter().map(|&row| (normal(name(row)), 0)).collect();
        for row in self.plan.morsels().filter(|_| names.is_some()) {
            counts.entry(normal(name(row))).and_modify(|count| *count += 1);
        }
        let entry = |&row: &usize| match name(row) {
            name if !["", NONE, NO_OTHERS].contains(&name) && counts[&normal(name)] == 1 => name.to_owned(),
            _ => format!("#{}", self.survey.body[row].cell(names.unwrap_or(0)).line(self.layout())),
        };
        rows.iter().map(entry).collect()
    }

    /// The entries of `together` that give these pairs of rows.
    pub(super) fn pair_entries(&self, pairs: &[[usize; 2]]) -> Vec<String> {
        self.row_entries(pairs.as_flattened()).chunks(2).map(|pair| pair.join(WITH)).collect()
    }

    pub(super) fn rows_with(&self, test: impl Fn(RowRole) -> bool) -> Vec<usize> {
        (0..self.plan.rows.len()).filter(|&row| test(self.plan.rows[row].value)).collect()
    }

    /// The players' cells that are blank, or as good as blank, by their row in the body.
    pub(super) fn blanks(&self) -> impl Iterator<Item = (usize, Cell<'_>)> {
        let counts_blanks = !matches!(self.plan.scale.value, Scale::Ticks | Scale::Awards);
        self.plan.morsels().filter(move |_| counts_blanks).flat_map(move |index| {
            let row = &self.survey.body[index];
            self.plan
                .players
                .iter()
                .filter(|&&player| row.kind(player).is_empty())
                .map(move |&player| (index, row.cell(player)))
        })
    }
}

impl Plan {
    /// With only its columns decided.
    pub(super) fn new(players: Vec<usize>, columns: BTreeMap<usize, Pick<ColumnRole>>, kept: Option<usize>) -> Self {
        Self {
            players,
            columns,
            kept,
            rows: Vec::new(),
            scale: Pick::guessed(Scale::Values),
            format: Pick::guessed(Format::new(DecimalMark::Point)),
            shares: None,
            together: Vec::new(),
            cash_limits: Vec::new(),
            nets_utilities: false,
            rent: None,
            are_likely_rooms: false,
        }
    }

    /// The first column that has a role.
    pub(super) fn column(&self, role: ColumnRole) -> Option<usize> {
        self.columns.iter().find(|(_, pick)| pick.value == role).map(|(&column, _)| column)
    }

    /// Whether the numbers are awards, or add up as if they were.
    pub(super) fn has_awards(&self) -> bool {
        self.scale.value == Scale::Awards || self.scale.dispute() == Some((Reason::LikeAwards, Weight::Doubt))
    }

    /// The indices in the body of the rows that are morsels.
    pub(super) fn morsels(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.rows.len()).filter(|&row| self.rows[row].value.is_morsel())
    }

    /// The players' columns that nothing speaks against, if there are two; or else all.
    pub(super) fn sure_players(&self) -> Vec<usize> {
        let is_sure = |column: &usize| self.columns[column].dispute().is_none();
        let sure: Vec<usize> = self.players.iter().copied().filter(is_sure).collect();
        if sure.len() >= 2 { sure } else { self.players.clone() }
    }
}
