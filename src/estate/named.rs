//! An estate with the names and units that its people know.

use std::collections::BTreeMap;

use jiff::ToSpan;
use jiff::civil::Date;

use super::particulars::Particulars;
use crate::language::{Arg, Message, Subject, message, written};
use crate::problem::wording::spoken;
use crate::{Basis, Decimal, Estate, Instalment, ItemId, PersonId};

pub(crate) struct NamedEstate {
    pub(crate) estate: Estate,
    pub(crate) particulars: Particulars,
    /// The sign or code of its sums of money, or nothing.
    pub(super) currency: String,
    /// By person.
    pub(crate) scales: Vec<Scale>,
    /// Ready to stand in a sentence.
    pub(crate) descriptions: BTreeMap<ItemId, String>,
    /// Those whose kind nobody gave, and whose names are like those of debts.
    pub(crate) like_debts: Vec<ItemId>,
    /// Whether anybody has given a value or a ranking of her own.
    pub(super) has_opinions: bool,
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
    pub(crate) notes: Vec<Message>,
    pub(crate) is_whole: bool,
    /// Each question that nobody answered, and the answer that was assumed.
    pub(crate) assumptions: Vec<[String; 2]>,
    /// Whether the figures are what is left of each item's value after any debt on it.
    pub(crate) is_net_of_debts: bool,
    pub(crate) is_like_rooms: bool,
    pub(crate) rent: Option<Decimal>,
}

impl NamedEstate {
    pub(crate) fn of_balance_sheet(
        estate: Estate,
        particulars: Particulars,
        descriptions: BTreeMap<ItemId, String>,
        like_debts: Vec<ItemId>,
    ) -> Self {
        let currency = particulars.currency.clone().unwrap_or_default();
        let scales = estate.everyone().map(|person| scale(&estate, person, !currency.is_empty())).collect();
        let has_opinions = estate.items.any(|item| !item.values.is_empty())
            || estate.people.iter().any(|person| person.ranking.is_some());
        Self {
            estate,
            particulars,
            currency,
            scales,
            descriptions,
            like_debts,
            has_opinions,
            are_rooms: false,
            sheet: None,
        }
    }

    /// A day that its month lacks is that month's last.
    pub(crate) fn date_of(&self, instalment: &Instalment) -> Date {
        let first = self.particulars.first_instalment.unwrap_or_default();
        first.saturating_add(i32::try_from(instalment.months).unwrap_or(0).months())
    }

    /// One period before the first instalment, if there is interest.
    pub(crate) fn start_of_interest(&self) -> Option<Date> {
        let plan = self.estate.rules.instalments.as_ref().filter(|plan| plan.rate.sign().is_gt())?;
        Some(self.particulars.first_instalment?.saturating_sub(i32::try_from(plan.months).ok()?.months()))
    }

    pub(crate) fn say(&self, message: &Message) -> String {
        message.words(self.particulars.language, &|subject| self.name(subject))
    }

    pub(crate) fn write(&self, arg: &Arg) -> String {
        arg.words(self.particulars.language, &|subject| self.name(subject))
    }

    fn name(&self, subject: &Subject) -> Arg {
        match *subject {
            Subject::Person(person) => spoken(&self.estate.people[person].name).into(),
            Subject::Item(item) => match self.estate.items.name(item) {
                "" if self.are_rooms => message!("unnamed_room", position = item.index()).into(),
                "" => message!("unnamed_item", position = item.index()).into(),
                name => spoken(name).into(),
            },
            Subject::Money(ref sum) => written(sum, &self.currency, true),
            Subject::Worth(person, ref sum) => match self.scales[person] {
                Scale::Money => written(sum, &self.currency, true),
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

/// Her values are money if they stand beside amounts and are of their size, or if there is a currency and no amount.
fn scale(estate: &Estate, person: PersonId, has_currency: bool) -> Scale {
    const ALIKE_WITHIN: f64 = 20.0;
    let (mut own, mut agreed, mut has_values) = (0.0, 0.0, false);
    for item in estate.items.iter() {
        let Some((_, value)) = item.values.iter().find(|(valuer, _)| *valuer == person) else { continue };
        has_values = true;
        if let Some(amount) = item.amount.as_ref().filter(|_| value.sign().is_ne()) {
            (own, agreed) = (own + value.roughly().abs(), agreed + amount.roughly().abs());
        }
    }
    let are_sums = if agreed > 0.0 { own * ALIKE_WITHIN >= agreed } else { has_currency || !has_values };
    match estate.people[person].ranking {
        Some(_) => Scale::Ranks,
        None if are_sums || estate.rules.basis == Basis::Bids => Scale::Money,
        None => Scale::Other(""),
    }
}
