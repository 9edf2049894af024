//! What `/estate` answers in JSON.

use std::collections::BTreeMap;

use serde_json::value::RawValue;

use super::reading::Registers;
use crate::api::prelude::*;
use crate::api::settlement::{Payment, Verdicts};
use crate::estate::{Settled, code};
use crate::findings::{Report, Told, Topic, Viewer};
use crate::language::Subject;
use crate::{Basis, ItemId, PersonId, Portion, Reason};

/// Who gets what, and who pays whom. All of it is true of the end, after any trades.
#[derive(Serialize, ToSchema)]
#[schema(as = Distribution)]
pub(crate) struct DistributionBody<'a> {
    /// In order.
    #[schema(value_type = Vec<Allotment>)]
    pub(crate) items: List<'a, Allotment<'a>>,
    /// In order.
    pub(crate) people: Vec<Account<'a>>,
    /// What is due at once. The prices of trades come last.
    pub(crate) payments: Vec<Payment<'a>>,
    /// By payer and payee, and then by date.
    pub(crate) instalments: Vec<Instalment<'a>>,
    pub(crate) verdicts: Verdicts,
    /// With no money, or with bids and cash limits: whether the division, before any trades, is certainly the best.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(crate) proved: Option<bool>,
    /// With bids and cash limits: a sum by which, for certain, no other division could raise the total of whoever fares
    /// worst. It is 0 if `proved`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(crate) gap: Option<Number>,
    /// With no money, if it is not `proved`: a part, such as 0.001, by which no other division could raise the geometric
    /// mean of people's own totals, weighted by their shares.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    pub(crate) welfare_gap: Option<Number>,
    /// Every claim and warning of the agreement.
    pub(crate) findings: Vec<Finding<'a>>,
}

/// Where one item goes.
#[derive(Serialize, ToSchema)]
pub(crate) struct Allotment<'a> {
    id: &'a str,
    fate: Fate,
    /// By person who gets any: in pieces for a thing or a chore, and in money, before any tax, for the rest and for a sale.
    #[schema(value_type = BTreeMap<String, Number>)]
    to: Sums<'a>,
    /// Why: `agreed`, `outside_shares`, `goes_with`, `highest_bid`, `tie`, `holder_wins_tie`, `cash_limits`, `picked`,
    /// `fairest`, `must_be_sold`, `sells_for_more`, `unwanted`, `stays_with_holder`, `drawn_on`, `evens_out`,
    /// `paid_from_funds`, `paid_from_sale`, `taken_on` or `traded`. More may be added.
    reason: &'static str,
    /// By item, the debts and costs that are paid from this one.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false, value_type = Option<BTreeMap<String, Number>>)]
    pays: Option<Sums<'a>>,
    /// If only some pieces are sold: how many.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false)]
    sold: Option<usize>,
    /// If only some pieces are sold: by person, what she gets of their price.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(nullable = false, value_type = Option<BTreeMap<String, Number>>)]
    from_sale: Option<Sums<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<serde_json::Value>)]
    metadata: Option<&'a RawValue>,
}

type Sums<'a> = BTreeMap<&'a str, Number>;

keywords! {
    /// `given`: to one person. `split`: between several people, or debts, or a sale. `sold`. `paid`: a debt is paid off, or a
    /// fund is spent on that; if a sale does not cover it, `to` has what each bears of it, below 0. `set_aside`: nobody gets it.
    Fate, "fate": Given = "given", Split = "split", Sold = "sold", Paid = "paid", SetAside = "set_aside",
}

/// What one person ends with.
#[derive(Serialize, ToSchema)]
pub(crate) struct Account<'a> {
    pub(crate) id: &'a str,
    /// By her own figures, with payments, advances and credits counted, and no interest. What she only ranked counts as
    /// it does in `counted`.
    pub(crate) total: Number,
    /// The same by the figures that money evens out: her bids, the amounts, or with `none` the sums of money alone.
    pub(crate) counted: Number,
    /// What she lacks of her share because another cannot pay; below 0 if she has that much more.
    pub(crate) shortfall: Number,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<serde_json::Value>)]
    pub(crate) metadata: Option<&'a RawValue>,
}

/// One payment of a series.
#[derive(Serialize, ToSchema)]
pub(crate) struct Instalment<'a> {
    from: &'a str,
    to: &'a str,
    #[schema(format = Date)]
    date: String,
    /// With its interest.
    amount: Number,
    interest: Number,
}

/// A claim or a warning, and what it is about.
#[derive(Serialize, ToSchema)]
pub(crate) struct Finding<'a> {
    /// Its kind, such as `evened` or `lender_must_consent`. More may be added.
    code: &'static str,
    level: Level,
    /// For a lay reader. The wording may change.
    text: &'a str,
    people: Vec<&'a str>,
    items: Vec<&'a str>,
    sums: Vec<Number>,
}

keywords! {
    /// A `warning` should be read before signing.
    Level, "level": Warning = "warning", Note = "note",
}

impl Registers {
    pub(super) fn person_id(&self, person: PersonId) -> &str {
        &self.people.ids[person.index()]
    }

    pub(crate) fn item_id(&self, item: ItemId) -> &str {
        &self.items.ids[item.index()]
    }

    fn allotment<'a>(&'a self, settled: &Settled, id: ItemId, viewer: Viewer) -> Allotment<'a> {
        let (allotment, portions) = (settled.allotment(id), settled.portions(id));
        let sums = |portions: &[Portion]| {
            portions.iter().map(|one| (self.person_id(one.person), Number(one.quantity.clone()))).collect()
        };
        let pays = portions.pays.iter().map(|(debt, sum)| (self.item_id(*debt), Number(sum.clone())));
        let is_partly_sold = allotment.sold > 0 && !portions.to.is_empty();
        // To learn of a tie is to learn another's bid.
        let is_tie = matches!(allotment.reason, Reason::Tie | Reason::HolderWinsTie) && settled.basis() == Basis::Bids;
        let reason = if is_tie && viewer != Viewer::Sender { Reason::HighestBid } else { allotment.reason };
        Allotment {
            id: self.item_id(id),
            fate: match allotment.fate {
                crate::Fate::Given => Fate::Given,
                crate::Fate::Split => Fate::Split,
                crate::Fate::Sold => Fate::Sold,
                crate::Fate::Paid => Fate::Paid,
                _ => Fate::SetAside,
            },
            to: sums(if portions.to.is_empty() { &portions.proceeds } else { &portions.to }),
            reason: code(reason),
            pays: (!portions.pays.is_empty()).then(|| pays.collect()),
            sold: is_partly_sold.then_some(allotment.sold),
            from_sale: is_partly_sold.then(|| sums(&portions.proceeds)),
            metadata: self.items.metadata[id].as_ref().map(|metadata| &*metadata.0),
        }
    }

    fn finding<'a>(&'a self, told: &'a Told) -> Finding<'a> {
        let level = if told.topic == Topic::Warning { Level::Warning } else { Level::Note };
        let mut finding = Finding {
            code: told.message.id,
            level,
            text: &told.text,
            people: Vec::new(),
            items: Vec::new(),
            sums: Vec::new(),
        };
        for subject in told.message.subjects() {
            let (list, id) = match subject {
                Subject::Person(person) => (&mut finding.people, self.person_id(*person)),
                Subject::Item(item) => (&mut finding.items, self.item_id(*item)),
                Subject::Money(sum) | Subject::Worth(_, sum) => {
                    finding.sums.push(Number(sum.clone()));
                    continue;
                }
            };
            list.extend((!list.contains(&id)).then_some(id));
        }
        finding
    }
}

impl<'a> DistributionBody<'a> {
    pub(super) fn new(settled: &'a Settled, registers: &'a Registers, report: &'a Report) -> Self {
        let distribution = &settled.distribution;
        let account = |person: PersonId| Account {
            id: registers.person_id(person),
            total: Number(distribution.people[person].total.clone()),
            counted: Number(distribution.people[person].counted.clone()),
            shortfall: Number(distribution.people[person].shortfall.clone()),
            metadata: registers.people.metadata[person].as_ref().map(|metadata| &*metadata.0),
        };
        let payment = |made: &crate::Transfer| Payment {
            from: registers.person_id(made.from),
            to: registers.person_id(made.to),
            amount: Number(made.amount.clone()),
        };
        let instalment = |made: &crate::Instalment| Instalment {
            from: registers.person_id(made.from),
            to: registers.person_id(made.to),
            date: settled.named.date_of(made).to_string(),
            amount: Number(made.amount.clone()),
            interest: Number(made.interest.clone()),
        };
        Self {
            items: List::new(settled.estate().lines().map(|(id, _)| registers.allotment(settled, id, report.viewer))),
            people: settled.estate().everyone().map(account).collect(),
            payments: distribution.payments.iter().map(payment).collect(),
            instalments: distribution.instalments.iter().map(instalment).collect(),
            verdicts: distribution.verdicts.into(),
            proved: distribution.proved,
            gap: distribution.gap.clone().map(Number),
            welfare_gap: distribution.welfare_gap.clone().filter(|gap| gap.sign().is_gt()).map(Number),
            findings: report.told.iter().map(|told| registers.finding(told)).collect(),
        }
    }
}
