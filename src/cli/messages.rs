//! Problems, notes and questions as a terminal shows them: with flags in place of parameters.

use std::io::{self, Write};

use super::report::printable;
use crate::api::notes::{Notes, Use};
use crate::input::NamedDinner;
use crate::problem::wording::listed;
use crate::problem::{Doubt, Fault, Problem, Remedy};

pub(super) fn flag_name(parameter: &str) -> String {
    format!("--{}", parameter.replace('_', "-"))
}

/// A flag with its value, ready to paste into a shell.
pub(super) fn flag(parameter: &str, value: &str) -> String {
    let name = flag_name(parameter);
    let is_plain = value.chars().all(|c| c.is_alphanumeric() || ",._-".contains(c));
    // Else it would be taken for another flag.
    let between = if value.starts_with('-') { '=' } else { ' ' };
    match value {
        "" => name,
        _ if is_plain => format!("{name}{between}{value}"),
        _ => format!("{name}{between}'{}'", value.replace('\'', r"'\''")),
    }
}

pub(super) fn say(line: &str) {
    let _ = writeln!(io::stderr(), "{}", printable(line));
}

/// Prints the notes, the doubts and the assumptions on standard error.
pub(super) fn tell(named: &NamedDinner, route: Use) {
    for note in Notes::without_doubts(named, route).0 {
        say(&format!("note: {note}"));
    }
    let Some(reading) = named.reading() else { return };
    for (lead, questions) in [("doubt", &reading.doubts), ("assumption", &reading.assumptions)] {
        questions.iter().flat_map(|question| question_lines(lead, question, true)).for_each(|line| say(&line));
    }
}

/// A problem, with a line for each fault and each doubt.
pub(super) fn message(problem: &Problem) -> String {
    // The doubts below say for themselves what they are about.
    let is_told = |fault: &&Fault| fault.doubt.is_none() || !fault.options.is_empty();
    let mut faults = problem.errors.iter().filter(is_told).map(fault_line);
    let first = match problem.errors.first() {
        Some(fault) if !is_told(&fault) => "The table can be read in more than one way.".into(),
        Some(fault) if fault.message.is_some() => faults.next().unwrap_or_default(),
        _ => {
            faults.next();
            problem.detail.clone()
        }
    };
    let lines = [format!("{first} [{}]", problem.code.kind().name)]
        .into_iter()
        .chain(faults.map(|line| format!("  {line}")))
        .chain(problem.doubts.iter().flat_map(|doubt| question_lines("doubt", doubt, false)));
    lines.map(|line| printable(&line)).collect::<Vec<_>>().join("\n")
}

fn fault_line(fault: &Fault) -> String {
    let place = if fault.place.is_empty() { String::new() } else { format!("At {}: ", fault.place) };
    let flags =
        |remedy: &Remedy| remedy.parameters.iter().map(|(name, value)| flag(name, value)).collect::<Vec<_>>().join(" ");
    let remedies = fault
        .options
        .iter()
        .filter(|_| fault.doubt.is_none())
        .map(|remedy| format!(" {}: {}.", remedy.label, flags(remedy)));
    let what = fault.message.as_ref().filter(|_| !fault.options.is_empty()).unwrap_or(&fault.detail);
    [place, what.clone()].into_iter().chain(remedies).collect()
}

/// A question, and the flags that end it.
fn question_lines(lead: &str, question: &Doubt, is_assumed: bool) -> [String; 2] {
    let choice = |choice: &String| {
        flag(question.parameter, choice) + if is_assumed && *choice == question.assumed { " (assumed)" } else { "" }
    };
    [format!("{lead}: {}", question.detail), format!("  Add {}.", listed(question.choices.iter().map(choice), "or"))]
}
