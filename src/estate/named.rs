//! An estate with the names and units that its people know.

use crossout_core::internal::{Basis, Estate};

use super::particulars::Particulars;
use crate::Decimal;
use crate::language::{Arg, Message, Subject, message, written};
use crate::problem::wording::spoken;

pub(crate) struct NamedEstate {
    pub(crate) estate: Estate,
    pub(crate) particulars: Particulars,
    /// The sign or code of its sums of money, or nothing.
    pub(super) currency: String,
    /// By person.
    pub(crate) scales: Vec<Scale>,
    pub(crate) are_rooms: bool,
    pub(crate) sheet: Option<Sheet>,
}

/// What one person's own figures are.
#[derive(Clone, PartialEq)]
pub(crate) enum Scale {
    /// Sums of the estate's money, or very likely so.
    Money,
    /// Numbers with this unit, such as `%`, or with none.
    Other(&'static str),
    /// They were made from her ranking, and are no amounts.
    Ranks,
}

/// What people should know of the sheet that an estate was read from.
pub(crate) struct Sheet {
    /// What was left out, and what was taken as what.
    pub(crate) notes: Vec<String>,
    pub(crate) is_whole: bool,
    /// Each question that nobody answered, and the answer that was assumed.
    pub(crate) assumptions: Vec<[String; 2]>,
    /// Whether the figures are what is left of each item's value after any debt on it.
    pub(crate) is_net_of_debts: bool,
    pub(crate) is_like_rooms: bool,
    pub(crate) rent: Option<Decimal>,
}

impl NamedEstate {
    pub(crate) fn say(&self, message: &Message) -> String {
        message.words(&|subject| self.name(subject))
    }

    pub(crate) fn write(&self, arg: &Arg) -> String {
        arg.words(&|subject| self.name(subject))
    }

    pub(crate) fn name(&self, subject: &Subject) -> String {
        match *subject {
            Subject::Person(person) => spoken(&self.estate.people[person].name),
            Subject::Item(item) => match &*self.estate.items[item].name {
                "" if self.are_rooms => message!("unnamed_room", position = item.index()).text(),
                "" => message!("unnamed_item", position = item.index()).text(),
                name => spoken(name),
            },
            Subject::Money(ref sum) => written(sum, &self.currency, true),
            Subject::Worth(person, ref sum) => match self.scales[person] {
                Scale::Money => written(sum, &self.currency, self.estate.rules.basis == Basis::Bids),
                Scale::Other(unit) => written(sum, unit, false),
                Scale::Ranks => written(sum, "", false),
            },
        }
    }

    pub(crate) fn is_net_of_debts(&self) -> bool {
        self.sheet.as_ref().is_some_and(|sheet| sheet.is_net_of_debts)
    }

    pub(crate) fn has_ranks(&self) -> bool {
        self.scales.contains(&Scale::Ranks)
    }
}
