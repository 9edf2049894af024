//! A solution for a person at a terminal.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use crate::Solution;
use crate::input::{Label, NamedDinner};
use crate::problem::wording::is_control;

/// Users' text with its control characters spelt out, so that it cannot steer a terminal.
pub(super) fn printable(text: &str) -> String {
    text.chars().map(|c| if is_control(c) { c.escape_default().to_string() } else { c.to_string() }).collect()
}

/// A reader that has seen enough and closed the pipe is no failure.
pub(super) fn written(result: io::Result<()>) -> Result<(), String> {
    match result {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(format!("cannot write the output: {error}")),
        _ => Ok(()),
    }
}

pub(super) fn write(named: &NamedDinner, solution: &Solution, out: &mut impl Write) -> io::Result<()> {
    let game = &solution.game;
    let player = |player: usize| printable(&named.players[player]);
    let moves = game.moves().map(|made| {
        let morsel = match named.label(made.morsel) {
            Label::Name(name) => printable(name),
            Label::Position(position) => position.to_string(),
        };
        vec![
            made.turn.to_string(),
            player(made.player),
            morsel,
            named.dinner.utility(made.player, made.morsel).to_string(),
        ]
    });
    table(&[("Turn", true), ("Player", false), ("Morsel", false), ("Utility", true)], moves, out)?;
    writeln!(out)?;

    let payoffs = named.dinner.payoffs(game.scores());
    let totals = game.scores().iter().enumerate().map(|(index, score)| {
        let payoff = payoffs.as_ref().map(|payoffs| payoffs[index].to_string());
        [player(index), game.bundle(index).count().to_string(), score.to_string()].into_iter().chain(payoff).collect()
    });
    let headings = [("Player", false), ("Morsels", true), ("Score", true), ("Payoff", true)];
    table(&headings[..3 + usize::from(payoffs.is_some())], totals, out)?;
    if solution.ties_broken {
        writeln!(out, "\nTies were broken, so other equilibria may exist.")?;
    }
    Ok(())
}

/// Each heading says whether its column is of numbers, which stand to the right.
pub(super) fn table(
    headings: &[(&str, bool)],
    rows: impl Iterator<Item = Vec<String>> + Clone,
    out: &mut impl Write,
) -> io::Result<()> {
    let rows = [headings.iter().map(|heading| heading.0.to_owned()).collect()].into_iter().chain(rows);
    let mut widths = vec![0; headings.len()];
    for row in rows.clone() {
        for (width, cell) in widths.iter_mut().zip(&row) {
            *width = cell.width().max(*width);
        }
    }
    for row in rows {
        let cells = row.iter().zip(&widths).zip(headings).map(|((cell, width), &(_, is_number))| {
            let gap = " ".repeat(width - cell.width());
            if is_number { gap + cell } else { format!("{cell}{gap}") }
        });
        writeln!(out, "{}", cells.collect::<Vec<_>>().join("  ").trim_end())?;
    }
    Ok(())
}
