//! `crossout settle`: `POST /settlement` with no server.

use std::io::{self, BufWriter, IsTerminal, Write};

use unicode_width::UnicodeWidthStr;

use super::flags::Flags;
use super::local::{self, Input};
use super::report::{printable, table, written};
use super::{interview, messages};
use crate::api::notes::Use;
use crate::api::settlement;
use crate::api::settlement::csv::Csv;
use crate::api::settlement::request::{Money, SettlementRequest};
use crate::api::settlement::sentences::Sentences;
use crate::api::settlement::settled::Settled;
use crate::input::{AroundDinner, Reader};

/// Columns of text on a page.
const WIDTH: usize = 78;

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// Prints the API's JSON, in place of the agreement.
    #[arg(long, conflicts_with = "csv")]
    json: bool,
    /// Prints a row for each item and each payment, in place of the agreement.
    #[arg(long)]
    csv: bool,
    #[command(flatten)]
    flags: Flags<SettlementRequest>,
    #[command(flatten)]
    input: Input,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), String> {
    let (input, mut options) = (&arguments.input, arguments.flags.options.clone());
    let (bytes, context) = (input.bytes()?, &input.context());
    let is_interactive = io::stdin().is_terminal() && io::stdout().is_terminal() && io::stderr().is_terminal();
    let named = if is_interactive {
        interview::read(|options| input.dinner(&bytes, options), &mut options)?
    } else {
        input.dinner(&bytes, &options).map_err(|problem| messages::message(&problem))?
    };
    let reader = &mut Reader::new(context);
    let request = SettlementRequest::new(named, &options, reader);
    let settled = reader.conclude(request).and_then(|request| settlement::answer(request, context));
    let settled = settled.map_err(|problem| messages::message(&problem))?;
    if is_interactive {
        interview::show_understood(&settled, &options);
    } else {
        messages::tell(&settled.named, Use::Settles);
    }

    let mut stdout = BufWriter::new(io::stdout().lock());
    let result = match arguments {
        Arguments { json: true, .. } => local::print(settled, &mut stdout).and_then(|()| writeln!(stdout)),
        Arguments { csv: true, .. } => local::print(Csv(settled), &mut stdout),
        _ => agreement(&settled, &mut stdout),
    };
    written(result.and_then(|()| stdout.flush()))
}

fn agreement(settled: &Settled, out: &mut impl Write) -> io::Result<()> {
    let (Settled { named, settlement, money, .. }, sentences, kept) = (settled, Sentences(settled), &settled.kept);
    let name = |player: usize| printable(&named.players[player]);
    let is_chores = settled.are_chores;
    let heading = match money {
        Money::Appraisals => "Market value",
        _ if named.is_ranked() => "",
        _ if is_chores => "Own burden",
        _ => "Own value",
    };
    let worth = |player: usize, morsel: usize| match settled.appraisal(morsel) {
        Some(value) => settled.cash(value),
        None if named.is_ranked() => String::new(),
        None => settled.worth(
            player,
            &if is_chores { -named.dinner.utility(player, morsel) } else { named.dinner.utility(player, morsel) },
        ),
    };
    let rows = settlement.outcome.bundles.iter().enumerate().flat_map(|(player, bundle)| {
        let (kept, none) = (kept, bundle.is_empty().then(|| vec![name(player), "(nothing)".into(), String::new()]));
        let row = move |(index, &morsel): (usize, &usize)| {
            let item = printable(&settled.item(morsel)) + if kept[morsel] { " (kept)" } else { "" };
            vec![if index == 0 { name(player) } else { String::new() }, item, worth(player, morsel)]
        };
        bundle.iter().enumerate().map(row).chain(none)
    });
    writeln!(out, "AGREEMENT\n")?;
    table(&[("Person", false), ("Item", false), (heading, true)], rows, out)?;
    if settlement.cash.is_some() {
        writeln!(out, "\nPayments")?;
        for payment in &settlement.payments {
            writeln!(out, "  {} pays {} {}.", name(payment.from), name(payment.to), settled.cash(&payment.amount))?;
        }
        if settlement.payments.is_empty() {
            writeln!(out, "  None are needed.")?;
        }
    }
    let explanations = (0..named.players.len()).map(|player| sentences.explanation(player));
    section("How it was divided", [sentences.summary().join(" ")].into_iter().chain(explanations).collect(), out)?;
    section("To consider", sentences.suggestions(), out)?;
    writeln!(out, "\nSigned")?;
    (0..named.players.len())
        .try_for_each(|player| writeln!(out, "\n  ______________________________  Date ____________  {}", name(player)))
}

fn section(heading: &str, paragraphs: Vec<String>, out: &mut impl Write) -> io::Result<()> {
    for (index, paragraph) in paragraphs.into_iter().enumerate() {
        write!(out, "{}\n ", if index == 0 { format!("\n{heading}") } else { String::new() })?;
        let mut used = 1;
        for word in printable(&paragraph).split(' ') {
            if used > 1 && used + 1 + word.width() > WIDTH {
                write!(out, "\n ")?;
                used = 1;
            }
            write!(out, " {word}")?;
            used += 1 + word.width();
        }
        writeln!(out)?;
    }
    Ok(())
}
