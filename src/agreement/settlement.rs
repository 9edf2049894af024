//! A settlement as the agreement that its people sign.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use super::document::{Agreement, Block, Row, RowKind, Table};
use super::frame;
use super::schedule::schedule;
use crate::Decimal;
use crate::estate::{Basis, ItemId, PersonId, Run, Settled};
use crate::findings::Report;
use crate::language::{Arg, Message, Subject, message, percent};

pub(crate) fn of_settlement(settled: &Settled, report: &Report) -> Agreement {
    let named = &settled.named;
    let everyone = named.estate.everyone();
    let people = Arg::list(everyone.clone());
    let (title, promise) = if settled.are_chores && settled.basis() != Basis::Appraisals {
        (message!("title_tasks"), message!("agree_to_share", people = people))
    } else {
        (message!("title_property"), message!("agree_to_divide", people = people))
    };
    let mut agreement = frame::begin(named, &title, &[promise, shares(settled)]);
    let schedules = everyone.map(|person| Block::Table(schedule(settled, person, report.viewer)));
    let conditions = conditions(settled).into_iter().map(|condition| Block::Paragraph(named.say(&condition)));
    agreement.add(&message!("heading_who_gets"), schedules.chain(conditions));
    agreement.add(&message!("heading_sale"), sale(settled));
    agreement.add(&message!("heading_payments"), payments(settled, report));
    frame::end(&mut agreement, named, report);
    agreement
}

fn shares(settled: &Settled) -> Message {
    if settled.has_equal_shares() {
        return message!("shares_equal");
    }
    let shares = settled.estate().dinner().claims();
    let all: Decimal = shares.iter().cloned().sum();
    let share = |person: PersonId| {
        // A third is no 33.3%, and people sign for the third.
        let own = &shares[person];
        let is_exact = (own * &Decimal::from(1000)).remainder(&all).sign().is_eq();
        let divisor = own.common_divisor(&all);
        let fraction = format!("{}/{}", own.floor_quotient(&divisor), all.floor_quotient(&divisor));
        let share = if is_exact { percent(&own.rounded_quotient(&all, 3)) } else { fraction };
        message!("share_for", share = share, person = person)
    };
    message!("shares_unequal", shares = Arg::list(settled.estate().everyone().map(share)))
}

fn conditions(settled: &Settled) -> Vec<Message> {
    let estate = settled.estate();
    let mut sets = BTreeMap::<ItemId, Vec<Message>>::new();
    for (index, item) in estate.items.iter().enumerate() {
        if let Some(head) = item.with {
            let pieces = settled.pieces(Run { item: ItemId::new(index), first: 0, count: item.count });
            sets.entry(head).or_default().push(message!("quoted", name = pieces));
        }
    }
    let mut conditions: Vec<Message> =
        sets.into_values().map(|set| message!("kept_together", items = Arg::list(set))).collect();
    let is_debt = |(morsel, owner): (usize, &Option<PersonId>)| {
        owner.is_some_and(|owner| estate.counted(owner, morsel).sign().is_lt())
    };
    let has_debts = !settled.are_chores && settled.distribution.owners.iter().enumerate().any(is_debt);
    if settled.named.is_net_of_debts() {
        conditions.push(message!("debts_follow_items"));
    }
    if has_debts || settled.named.is_net_of_debts() {
        conditions.push(message!("debts_bind_no_lender"));
    }
    conditions
}

fn sale(settled: &Settled) -> Vec<Block> {
    let named = &settled.named;
    let settlement = settled.settlement();
    if settlement.sold.is_empty() {
        return Vec::new();
    }
    let price = |morsel: usize| settled.estate().price(morsel).cloned().unwrap_or_default();
    let row =
        |kind, label: Arg, sum| Row { kind, label: named.write(&label), figure: named.name(&Subject::Money(sum)) };
    let entry = |run: Run| row(RowKind::Entry, settled.pieces(run), price(run.first) * Decimal::from(run.count));
    let mut rows: Vec<Row> = settled.runs(&settlement.sold).map(entry).collect();
    if rows.len() > 1 {
        rows.push(row(RowKind::Sum, message!("row_sale_sum").into(), settlement.proceeds.clone()));
    }
    let has_debts = named.is_net_of_debts() || settlement.sold.iter().any(|&morsel| price(morsel).sign().is_lt());
    let terms = [
        Some(message!("sell_together")),
        has_debts.then(|| message!("sale_pays_debts")),
        Some(message!("sale_difference", equal = settled.has_equal_shares())),
    ];
    vec![
        Block::Table(Table { heading: message!("table_sale").text(), measure: message!("measure_sale").text(), rows }),
        Block::Paragraph(terms.iter().flatten().map(Message::text).collect::<Vec<_>>().join(" ")),
        Block::Paragraph(message!("sale_arranged_by").text()),
    ]
}

fn payments(settled: &Settled, report: &Report) -> Vec<Block> {
    let named = &settled.named;
    let settlement = settled.settlement();
    if settlement.cash.is_none() {
        return Vec::new();
    }
    let payments = settlement.payments.iter().map(|payment| {
        message!(
            "pays",
            from = PersonId::new(payment.from),
            to = PersonId::new(payment.to),
            sum = payment.amount.clone()
        )
    });
    let duties = named.estate.everyone().filter_map(|person| settled.sale_for(person)).chain(payments);
    let mut blocks: Vec<Block> = duties.map(|duty| Block::Duty(named.say(&duty))).collect();
    let when = match &named.particulars.due {
        _ if blocks.is_empty() => Some(message!("no_payments")),
        Some(due) => Some(frame::due(due)),
        None => (!settlement.payments.is_empty()).then(|| message!("due_blank")),
    };
    blocks.extend(when.map(|when| Block::Paragraph(when.text())));
    blocks.push(frame::limits(named, report));

    if let Some(shortfall) = settlement.shortfall.as_ref().filter(|sums| sums.iter().any(|sum| sum.sign().is_ne())) {
        let [short, over] = [Ordering::Greater, Ordering::Less].map(|sign| {
            let people = named.estate.everyone().filter(|&person| shortfall[person].sign() == sign);
            Arg::list(people.map(|person| message!("sum_for", sum = shortfall[person].abs(), person = person)))
        });
        blocks.push(Block::Duty(named.say(&message!("shortfall", short = short, over = over))));
        blocks.push(Block::Paragraph(message!("shortfall_unpaid").text()));
    }
    blocks
}
