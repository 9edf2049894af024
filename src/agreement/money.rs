//! The sections on what is sold, how the funds are split, and who pays whom and when.

use std::cmp::Ordering;

use super::document::Block;
use super::frame;
use super::tabulating::{Figures, Tabulating};
use crate::estate::Settled;
use crate::findings::Report;
use crate::language::{Arg, message, percent, percentage};
use crate::{Decimal, Instalment, Item, ItemId, Kind, PersonId, Reason};

pub(super) fn sale(settled: &Settled) -> Vec<Block> {
    let (named, estate) = (&settled.named, settled.estate());
    let pieces =
        |id: ItemId| settled.allotment(id).sold + usize::from(settled.allotment(id).reason == Reason::PaidFromSale);
    // The pieces that people picked come first, and have no price.
    let last = |id: ItemId| estate.first_morsel(id) + estate.items[id].count - 1;
    let price = |id: ItemId| estate.price(last(id)).cloned().unwrap_or_default();
    let mut sold: Vec<ItemId> = estate.lines().map(|(id, _)| id).filter(|&id| pieces(id) > 0).collect();
    if sold.is_empty() {
        return Vec::new();
    }
    sold.sort_by_key(|&id| (estate.items[id].with.unwrap_or(id), price(id).sign().is_lt()));
    let mut table = Tabulating::new(named, message!("table_sale"), Some(message!("measure_sale")), Figures::Money);
    for &id in &sold {
        // Of pieces that are not all sold, the reason is that of the others.
        let is_told = settled.portions(id).to.is_empty();
        let description = named.descriptions.get(&id).cloned().map(Arg::Text);
        let notes: Vec<Arg> = description.into_iter().chain(is_told.then(|| settled.reason(id).into())).collect();
        table.entry(settled.pieces(id, pieces(id)), &notes, price(id) * Decimal::from(pieces(id)));
    }
    if sold.len() > 1 {
        table.sum(message!("row_in_all"), 0);
    }
    let has_debts = named.is_net_of_debts() || sold.iter().any(|&id| price(id).sign().is_lt());
    // Somebody is then not at her share, so a change in the price does not fall by the shares.
    let is_bounded = |person: PersonId| {
        estate.advances(person).is_some() || settled.distribution.people[person].shortfall.sign().is_ne()
    };
    let difference = if estate.everyone().any(is_bounded) {
        message!("sale_settled_again")
    } else {
        message!("sale_difference", equal = settled.has_equal_shares())
    };
    let terms = [Some(message!("sell_together")), has_debts.then(|| message!("sale_pays_debts")), Some(difference)];
    vec![
        Block::Table(table.finish()),
        Block::Paragraph(terms.iter().flatten().map(|term| named.say(term)).collect::<Vec<_>>().join(" ")),
        Block::Paragraph(named.say(&message!("sale_arranged_by"))),
    ]
}

/// A table for each fund that does not just stay where it is.
pub(super) fn funds(settled: &Settled) -> Vec<Block> {
    let table = |(id, fund): (ItemId, &Item)| {
        let portions = settled.portions(id);
        let stays = matches!(&portions.to[..], [only] if fund.holder == Some(only.person)) && portions.pays.is_empty();
        if stays || portions.to.is_empty() && portions.pays.is_empty() {
            return None;
        }
        let tax = fund.taxed_at();
        let measure = message!("measure_fund", taxed = tax.is_some());
        let mut table = Tabulating::new(&settled.named, id, Some(measure), Figures::Money);
        for (debt, sum) in &portions.pays {
            let note = tax.map(|rate| message!("note_net", rate = percent(rate)).into());
            table.entry(message!("row_pays_debt", item = *debt), note.as_slice(), sum.clone());
        }
        for portion in &portions.to {
            let label =
                message!("row_part_of_fund", person = portion.person, stays = fund.holder == Some(portion.person));
            table.entry(label, &[], portion.quantity.clone());
        }
        table.sum(message!("row_in_all"), 0);
        Some(Block::Table(table.finish()))
    };
    let funds = settled.estate().lines().filter(|(_, item)| item.kind == Kind::Fund);
    debts_paid(settled).into_iter().chain(funds.filter_map(table)).collect()
}

fn debts_paid(settled: &Settled) -> Option<Block> {
    let is_paid = |(id, _): &(ItemId, &Item)| settled.allotment(*id).reason == Reason::PaidFromFunds;
    let mut table =
        Tabulating::new(&settled.named, message!("table_debts_paid"), Some(message!("measure_owed")), Figures::Money);
    for (id, debt) in settled.estate().lines().filter(is_paid) {
        table.entry(id, &[], debt.amount.clone().unwrap_or_default());
    }
    if table.len() > 1 {
        table.sum(message!("row_in_all"), 0);
    }
    (table.len() > 0).then(|| Block::Table(table.finish()))
}

pub(super) fn payments(settled: &Settled, report: &Report) -> Vec<Block> {
    let (named, distribution) = (&settled.named, &settled.distribution);
    if settled.settlement().cash.is_none() {
        return Vec::new();
    }
    let payments = distribution.payments.iter().map(|payment| {
        let (from, to, sum) = (payment.from, payment.to, payment.amount.clone());
        match payment.trade {
            Some(trade) => message!(
                "pays_for_trade",
                from = from,
                to = to,
                sum = sum,
                item = named.estate.rules.trades[trade].item
            ),
            None => message!("pays", from = from, to = to, sum = sum),
        }
    });
    let duties = named.estate.everyone().filter_map(|person| settled.sale_for(person)).chain(payments);
    let mut blocks: Vec<Block> = duties.map(|duty| Block::Duty(named.say(&duty))).collect();
    let when = match &named.particulars.due {
        _ if blocks.is_empty() && !distribution.instalments.is_empty() => Some(message!("no_payments_now")),
        _ if blocks.is_empty() => Some(message!("no_payments", funds = settled.has_money_lines())),
        Some(due) => Some(frame::due(due)),
        None => (!distribution.payments.is_empty()).then(|| message!("due_blank")),
    };
    blocks.extend(when.map(|when| Block::Paragraph(named.say(&when))));
    blocks.push(frame::limits(named, report));

    let shortfall = |person: PersonId| &distribution.people[person].shortfall;
    if named.estate.everyone().any(|person| shortfall(person).sign().is_ne()) {
        let [short, over] = [Ordering::Greater, Ordering::Less].map(|sign| {
            let people = named.estate.everyone().filter(|&person| shortfall(person).sign() == sign);
            Arg::list(people.map(|person| message!("sum_for", sum = shortfall(person).abs(), person = person)))
        });
        blocks.push(Block::Duty(named.say(&message!("shortfall", short = short, over = over))));
        blocks.push(Block::Paragraph(named.say(&message!("shortfall_unpaid"))));
    }
    blocks
}

pub(super) fn instalments(settled: &Settled) -> Vec<Block> {
    let named = &settled.named;
    let Some(plan) = &named.estate.rules.instalments else { return Vec::new() };
    let blocks = |series: &[Instalment]| {
        let (from, to) = (series[0].from, series[0].to);
        let interest: Decimal = series.iter().map(|paid| paid.interest.clone()).sum();
        let sum = series.iter().map(|paid| paid.amount.clone()).sum::<Decimal>() - &interest;
        let mut duty =
            named.say(&message!("pays_in_instalments", from = from, to = to, sum = sum, count = series.len()));
        let heading = message!("table_instalments", from = from, to = to);
        let mut table = Tabulating::new(named, heading, Some(message!("measure_instalment")), Figures::Money);
        let note = |sum: &Decimal| sum.sign().is_gt().then(|| message!("note_interest", sum = sum.clone()).into());
        for paid in series {
            table.entry(frame::date(named.date_of(paid)), note(&paid.interest).as_slice(), paid.amount.clone());
        }
        table.sum(message!("row_in_all"), 0);
        if let Some(start) = named.start_of_interest().filter(|_| interest.sign().is_gt()) {
            let rate = percentage(&(&plan.rate * &Decimal::from(100)));
            let terms = named.say(&message!("with_interest", rate = rate, sum = interest, months = plan.months));
            duty = format!("{duty} {terms} {}", named.say(&message!("interest_from", date = frame::date(start))));
        }
        [Block::Duty(duty), Block::Table(table.finish())]
    };
    settled.instalments().flat_map(blocks).collect()
}
