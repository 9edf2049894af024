//! A settlement as the agreement that its people sign.

use super::request::Money;
use super::sentences::Sentences;
use super::settled::Settled;
use crate::Decimal;
use crate::agreement::{Agreement, Block, Entry, Row, RowKind, Table};
use crate::api::paper::{percent, unconfirmed};
use crate::input::Reading;
use crate::problem::wording::{listed, listed_in_full};

pub(super) fn of(settled: &Settled) -> Agreement {
    let sentences = Sentences::new(settled);
    let (title, promise) = if settled.are_chores && settled.money != Money::Appraisals {
        ("Agreement to share tasks and costs", "to share the items below between them, as set out here.")
    } else {
        ("Agreement to divide property", "to divide the items below between them, as set out here.")
    };
    let mut agreement = settled.particulars.frame(title, promise);
    agreement.opening.push(shares(settled));
    agreement.add(
        "Who gets what",
        settled.players().map(|player| Block::Table(schedule(settled, player))).chain(conditions(settled)),
    );
    agreement.add("What is to be sold", sale(settled));
    agreement.add("Payments", payments(settled));
    agreement.add(
        "Before you sign",
        unconfirmed(&settled.named)
            .chain(sentences.limits_warning())
            .chain(sentences.suggestions())
            .map(Block::Warning),
    );
    let standings =
        settled.players().filter(|_| !settled.particulars.are_values_secret).map(|player| sentences.standing(player));
    let method = [sentences.summary().join(" ")].into_iter().chain(standings);
    // Where all was agreed beforehand, nobody's stated values have decided anything.
    let guarantee = (!settled.is_only_payment()).then(|| sentences.guarantee());
    agreement.add("How it was divided", method.chain(guarantee).map(Block::Paragraph));
    agreement.add_notes(&settled.named, &settled.particulars);
    agreement
}

fn shares(settled: &Settled) -> String {
    if settled.named.dinner.has_equal_claims() {
        return "Their shares are equal.".into();
    }
    let claims = settled.named.dinner.claims();
    let all: Decimal = claims.iter().cloned().sum();
    let share = |player: usize| {
        // A third is no 33.3%, and people sign for the third.
        let entitled = &settled.settlement.shares[player].entitled;
        let divisor = claims[player].common_divisor(&all);
        let fraction = format!("{}/{}", claims[player].floor_quotient(&divisor), all.floor_quotient(&divisor));
        let is_exact = entitled.rounded_quotient(&Decimal::ONE, if *entitled < Decimal::small(1, -1) { 2 } else { 3 })
            == *entitled;
        format!("{} for {}", if is_exact { percent(entitled) } else { fraction }, settled.name(player))
    };
    format!("Their shares are {}.", listed_in_full(settled.players().map(share), "and"))
}

/// One person's things and debts, and what they come to with the money.
fn schedule(settled: &Settled, player: usize) -> Table {
    let is_appraised = settled.money == Money::Appraisals;
    let has_figures = is_appraised || !settled.named.is_ranked() && !settled.particulars.are_values_secret;
    let is_burden = settled.are_chores && !is_appraised;
    let figure = |sum: &Decimal| match sum {
        _ if !has_figures => String::new(),
        _ if is_appraised => settled.cash(sum),
        _ => settled.exact_worth(player, &if is_burden { -sum } else { sum.clone() }),
    };
    let worth = |&(morsel, count): &(usize, usize)| settled.counted(player, morsel) * Decimal::from(count);
    let runs = settled.runs(&settled.settlement.outcome.bundles[player]);
    let (debts, things): (Vec<_>, Vec<_>) = runs.partition(|run| worth(run).sign().is_lt() && !is_burden);

    let mut rows = Vec::new();
    let has_free = settled.kept.contains(&false);
    for (runs, heading, sum) in
        [(&things, "Things", "Things in all"), (&debts, "Debts and burdens", "Debts and burdens in all")]
    {
        if !debts.is_empty() && !runs.is_empty() {
            rows.push(Row::new(RowKind::Heading, heading, ""));
        }
        for run in runs {
            let promised = if settled.kept[run.0] && has_free { " (promised)" } else { "" };
            let label = settled.pieces(*run) + promised + &agreed_worth(settled, player, run.0);
            rows.push(Row::new(RowKind::Entry, label, figure(&worth(run))));
        }
        if has_figures && !debts.is_empty() && !things.is_empty() && runs.len() > 1 {
            rows.push(Row::new(RowKind::Sum, sum, figure(&runs.iter().map(worth).sum())));
        }
    }
    let held = settled.held(player);
    let cash = settled.cash_of(player);
    if rows.is_empty() {
        rows.push(Row::new(RowKind::Entry, "No item", ""));
    } else if has_figures && (things.len() + debts.len() > 1 || cash.sign().is_eq()) {
        rows.push(Row::new(
            RowKind::Sum,
            if debts.is_empty() { "Items in all" } else { "Things less debts" },
            figure(&held),
        ));
    }
    if has_figures && cash.sign().is_ne() {
        if !debts.is_empty() {
            rows.push(Row::new(RowKind::Heading, "Money", ""));
        }
        rows.push(Row::new(
            RowKind::Entry,
            if cash.sign().is_gt() { "Money to receive" } else { "Money to pay" },
            figure(&cash),
        ));
        rows.push(Row::new(RowKind::Sum, "Total", figure(&(held + cash))));
    }
    let own = if is_burden { "Own burden" } else { "Own value" };
    let measure = match (is_appraised, is_net_of_debts(settled)) {
        _ if !has_figures => "",
        (true, true) => "Value, less any debt",
        (true, false) => "Market value",
        (false, _) => own,
    };
    Table { heading: settled.name(player).into(), measure: measure.into(), rows }
}

/// In a group a schedule has no figures. But a debt, or a promised item, may have a value that was no secret.
fn agreed_worth(settled: &Settled, player: usize, morsel: usize) -> String {
    let worth = settled.named.dinner.utility(player, morsel);
    let is_unshown = settled.particulars.are_values_secret && settled.money != Money::Appraisals;
    let is_agreed = settled.named.appraisals().get(morsel).is_some_and(|agreed| agreed.as_ref() == Some(&worth));
    if is_unshown && is_agreed && (settled.kept[morsel] || worth.sign().is_lt()) {
        let each = if settled.named.stem(morsel).is_some() { " each" } else { "" };
        format!(", agreed at {}{each}", settled.exact_worth(player, &worth.abs()))
    } else {
        String::new()
    }
}

fn is_net_of_debts(settled: &Settled) -> bool {
    settled.named.reading().is_some_and(Reading::is_net_of_debts)
}

fn conditions(settled: &Settled) -> Vec<Block> {
    let group =
        |group: &Vec<usize>| listed(group.iter().map(|&morsel| format!("“{}”", settled.named.item(morsel))), "with");
    let groups = settled.named.together().iter().filter(|group| group.len() > 1);
    let mut blocks = Vec::new();
    if groups.clone().next().is_some() {
        blocks.push(Block::Paragraph(format!("These were kept together: {}.", listed(groups.map(group), "and"))));
    }
    let is_debt = |(morsel, owner): (usize, &Option<u8>)| {
        owner.is_some_and(|owner| settled.counted(owner.into(), morsel).sign().is_lt())
    };
    if is_net_of_debts(settled) {
        blocks.push(Block::Paragraph("Whoever gets an item takes on any debt that the sheet lists against it.".into()));
    }
    let has_debts = !settled.are_chores && settled.owners.iter().enumerate().any(is_debt);
    if has_debts || is_net_of_debts(settled) {
        blocks.push(Block::Paragraph("Whoever takes on a debt is to pay it. This does not bind the lender, who may still hold any borrower to it.".into()));
    }
    blocks
}

fn sale(settled: &Settled) -> Vec<Block> {
    let settlement = &settled.settlement;
    let sale = settled.named.sale();
    if settlement.sold.is_empty() {
        return Vec::new();
    }
    let row = |run: (usize, usize)| {
        Row::new(
            RowKind::Entry,
            settled.pieces(run),
            settled.cash(&(sale[run.0].clone().unwrap_or_default() * Decimal::from(run.1))),
        )
    };
    let mut rows: Vec<Row> = settled.runs(&settlement.sold).map(row).collect();
    if rows.len() > 1 {
        rows.push(Row::new(RowKind::Sum, "In all", settled.cash(&settlement.proceeds)));
    }
    let shared = if settled.named.dinner.has_equal_claims() { "equally" } else { "by the shares above" };
    let has_debts = settlement.sold.iter().any(|&morsel| sale[morsel] < Some(Decimal::ZERO));
    let debts =
        if has_debts || is_net_of_debts(settled) { " Any debt or cost is paid from the price first." } else { "" };
    vec![
        Block::Table(Table { heading: "To be sold".into(), measure: "Expected to bring".into(), rows }),
        Block::Paragraph(format!(
            "They will sell this together.{debts} If the sale brings more or less than expected, after its costs, the difference is shared {shared}."
        )),
        Block::Paragraph("Who is to arrange the sale, and by when: ____________________".into()),
    ]
}

fn payments(settled: &Settled) -> Vec<Block> {
    let settlement = &settled.settlement;
    if settlement.cash.is_none() {
        return Vec::new();
    }
    let mut blocks = Vec::new();
    for (player, part) in settlement.from_sale.iter().flatten().enumerate().filter(|(_, part)| part.sign().is_ne()) {
        let name = settled.name(player);
        let sum = settled.cash(&part.abs());
        blocks.push(Block::Duty(if part.sign().is_gt() {
            format!("{name} receives {sum} from the sale.")
        } else {
            format!("{name} pays {sum} towards the cost of the sale.")
        }));
    }
    let due = settled.particulars.due.as_deref().unwrap_or("the date agreed here: ______________");
    for payment in &settlement.payments {
        blocks.push(Block::Duty(format!(
            "{} pays {} {}.",
            settled.name(payment.from),
            settled.name(payment.to),
            settled.cash(&payment.amount)
        )));
    }
    if !settlement.payments.is_empty() {
        blocks.push(Block::Paragraph(format!(
            "Payment is due by {due}{}",
            if due.ends_with(['_', '.']) { "" } else { "." }
        )));
    } else if blocks.is_empty() {
        blocks.push(Block::Paragraph("No money changes hands.".into()));
    } else if let Some(due) = &settled.particulars.due {
        blocks.push(Block::Paragraph(format!("The money from the sale is due by {}.", due.trim_end_matches('.'))));
    }

    let limits: Vec<String> = settled
        .named
        .cash_limits()
        .map(|(player, limit)| format!("{} can pay at most {}", settled.name(player), settled.cash(limit)))
        .collect();
    if !limits.is_empty() && !settled.particulars.are_values_secret {
        blocks.push(Block::Paragraph(format!("{}.", listed_in_full(limits, "and"))));
    }
    let shortfall = settlement.shortfall.as_deref().unwrap_or_default();
    let those = |sign: std::cmp::Ordering| {
        let players = (0..shortfall.len()).filter(|&player| shortfall[player].sign() == sign);
        listed_in_full(
            players.map(|player| format!("{} for {}", settled.cash(&shortfall[player].abs()), settled.name(player))),
            "and",
        )
    };
    if shortfall.iter().any(|sum| sum.sign().is_ne()) {
        blocks.push(Block::Duty(format!(
            "That leaves a shortfall of {}, and a surplus of {}.",
            those(std::cmp::Ordering::Greater),
            those(std::cmp::Ordering::Less)
        )));
        blocks.push(Block::Paragraph("This agreement does not say that the shortfall is to be paid. If it is, write here when and how: ____________________".into()));
    }
    blocks
}

pub(super) fn entries(settled: &Settled) -> impl Iterator<Item = Entry<'_>> + Clone {
    let Settled { named, settlement, kept, .. } = settled;
    let name = |player: usize| Some(&*named.players[player]);
    let of_morsel = |kind, morsel: usize| Entry {
        kind,
        item: Some(named.label(morsel)),
        appraisal: named.appraisals().get(morsel).cloned().flatten(),
        ..Entry::default()
    };
    let held = settlement.outcome.bundles.iter().enumerate().flat_map(move |(player, bundle)| {
        bundle.iter().map(move |&morsel| Entry {
            to: name(player),
            amount: Some(named.dinner.utility(player, morsel)),
            ..of_morsel(if kept[morsel] { "kept" } else { "item" }, morsel)
        })
    });
    let sold = settlement
        .sold
        .iter()
        .map(move |&morsel| Entry { amount: named.sale()[morsel].clone(), ..of_morsel("sold", morsel) });
    let by_player = [("from_sale", &settlement.from_sale), ("shortfall", &settlement.shortfall)].into_iter().flat_map(
        move |(kind, sums)| {
            let sums = sums.iter().flatten().enumerate().filter(|(_, sum)| sum.sign().is_ne());
            sums.map(move |(player, sum)| Entry {
                kind,
                to: name(player),
                amount: Some(sum.clone()),
                ..Entry::default()
            })
        },
    );
    let payments = settlement.payments.iter().map(move |made| Entry {
        kind: "payment",
        from: name(made.from),
        to: name(made.to),
        amount: Some(made.amount.clone()),
        ..Entry::default()
    });
    held.chain(sold).chain(payments).chain(by_player)
}
