//! One cell as a number or a person. What is read is marked as used, so that the rest can be listed.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::plan::{Sense, SheetPlan};
use super::remarks::{Remarks, Site, said};
use crate::Decimal;
use crate::input::parameters::DecimalMark;
use crate::input::table::cell::Kind;
use crate::input::table::format::Format;
use crate::input::table::grid::Cell;
use crate::input::table::number::{Entitlement, PLACE, Written};
use crate::input::table::words::{NO, lowered, usual_sign};
use crate::language::{Language, message};

/// A number, and where it stands.
#[derive(Clone)]
pub(super) struct Figure {
    pub(super) sum: Decimal,
    pub(super) is_percent: bool,
    pub(super) site: Site,
}

/// What a cell says of who has an item.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Owner {
    Person(usize),
    Everyone,
    Sold,
}

pub(super) struct Cells {
    format: Format,
    /// By text in lower case. A person's own name needs no entry in the plan.
    words: HashMap<String, (Sense, Option<usize>)>,
    pub(super) used: HashSet<Site>,
    /// By its usual sign: a currency as it was first written, and where.
    pub(super) currencies: BTreeMap<&'static str, (&'static str, Site)>,
    pub(super) unsure: Remarks,
    pub(super) faults: Remarks,
}

impl Cells {
    pub(super) fn new(plan: &SheetPlan, language: Language) -> Self {
        let names = plan.people.iter().enumerate().map(|(index, person)| (&person.name, Sense::Person, Some(index)));
        let person = |name: &Option<String>| plan.person(name.as_ref()?);
        let words = plan.words.iter().flatten().map(|word| (&word.text, word.means, person(&word.person)));
        Self {
            format: Format::new(plan.decimal.unwrap_or(DecimalMark::Point)),
            words: names.chain(words).map(|(text, sense, person)| (lowered(text), (sense, person))).collect(),
            used: HashSet::new(),
            currencies: BTreeMap::new(),
            unsure: Remarks::new(language),
            faults: Remarks::new(language),
        }
    }

    pub(super) fn format(&self) -> &Format {
        &self.format
    }

    /// `None` if it is blank.
    pub(super) fn text<'a>(&mut self, tab: usize, cell: Cell<'a>) -> Option<&'a str> {
        self.used.insert(Site::cell(tab, cell.source));
        Some(cell.text).filter(|_| cell.kind != Kind::Blank)
    }

    pub(super) fn add_currency(&mut self, unit: &'static str, site: Site) {
        if !["", "%", PLACE].contains(&unit) {
            self.currencies.entry(usual_sign(unit)).or_insert((unit, site));
        }
    }

    /// `None` if it is as good as blank, or has a fault.
    pub(super) fn figure(&mut self, tab: usize, cell: Cell) -> Option<Figure> {
        let site = Site::cell(tab, cell.source);
        let figure = |sum, is_percent| Some(Figure { sum, is_percent, site });
        if let Some(sum) = self.format.sum(cell) {
            let unit = Written::new(cell.text).map_or("", |written| written.unit);
            self.add_currency(unit, site);
            self.used.insert(site);
            return figure(sum, unit == "%");
        }
        let text = said(cell.text);
        match (self.words.get(&lowered(cell.text)), cell.kind) {
            (_, Kind::Blank) | (Some((Sense::Nothing, _)), _) => return None,
            (Some((Sense::Zero, _)), _) => {
                self.used.insert(site);
                return figure(Decimal::ZERO, false);
            }
            (_, Kind::Nothing) => return None,
            (_, Kind::Formula) => self.faults.add(&message!("formula_has_no_value"), [site]),
            (_, Kind::Merged) => self.faults.add(&message!("figure_is_merged"), [site]),
            (_, Kind::Number | Kind::Stored) => self.faults.add(&message!("number_unread", text = text), [site]),
            _ => {
                let fault = self.faults.add(&message!("no_number", text = text), [site]);
                fault.word.get_or_insert_with(|| cell.text.into());
                fault
            }
        };
        self.used.insert(site);
        None
    }

    /// `None` if it has a fault. One that the plan gives has no `site`.
    pub(super) fn share(&mut self, text: &str, site: Option<Site>) -> Option<Entitlement> {
        let share = Entitlement::new(text);
        if share.is_none() {
            self.faults.add(&message!("no_share", text = said(text)), site);
        }
        share
    }

    /// Any mark but a word for no.
    pub(super) fn is_marked(&mut self, tab: usize, cell: Cell) -> bool {
        let word = lowered(cell.text);
        let sense = self.words.get(&word).map(|(sense, _)| *sense);
        if sense != Some(Sense::Nothing) {
            self.text(tab, cell);
        }
        !cell.kind.is_empty() && !NO.has(&word) && !matches!(sense, Some(Sense::Zero | Sense::Nothing))
    }

    /// Whom it names, if anybody. It is not marked as used.
    pub(super) fn person(&self, cell: Cell) -> Option<usize> {
        self.words.get(&lowered(cell.text)).filter(|(sense, _)| *sense == Sense::Person)?.1
    }

    /// `None` if it names nobody, or has a fault.
    pub(super) fn owner(&mut self, tab: usize, cell: Cell) -> Option<Owner> {
        let owner = match self.words.get(&lowered(cell.text)) {
            _ if cell.kind == Kind::Blank => return None,
            Some((Sense::Person, Some(person))) => Some(Owner::Person(*person)),
            Some((Sense::Everyone, _)) => Some(Owner::Everyone),
            Some((Sense::Sold, _)) => Some(Owner::Sold),
            Some(_) => return None,
            None if cell.kind == Kind::Nothing => return None,
            None => {
                let fault =
                    self.faults.add(&message!("no_person", text = said(cell.text)), [Site::cell(tab, cell.source)]);
                fault.word.get_or_insert_with(|| cell.text.into());
                None
            }
        };
        self.text(tab, cell);
        owner
    }
}
