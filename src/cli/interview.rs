//! On a terminal: asking a table's questions, and showing what was understood.

use std::io::{self, Write};

use super::messages::{self, flag, say};
use crate::input::parameters::{self, STRICT};
use crate::input::{AroundDinner, NamedDinner, Note, Options};
use crate::problem::wording::{counted, listed};
use crate::problem::{Doubt, Problem};

/// Reads a request, and asks until nothing is left to guess. The answers are added to `options`.
pub(super) fn read<R: AroundDinner>(
    request: impl Fn(&Options) -> Result<R, Problem>,
    options: &mut Options,
) -> Result<R, String> {
    if options.text(STRICT).is_none() {
        options.set(STRICT, "true".into());
    }
    loop {
        let mut result = request(options);
        let doubts = match &mut result {
            Ok(request) => request.dinner().reading().map_or(&[][..], |reading| &reading.doubts),
            Err(problem) => &problem.doubts,
        };
        // An answer can settle other questions too, so the table is read again after each.
        let Some(doubt) = doubts.first() else { return result.map_err(|problem| messages::message(&problem)) };
        let answer = ask(doubt).ok_or("no answer was given, so nothing was settled")?;
        for (name, value) in answer {
            options.set(name, value);
        }
    }
}

/// Whether the person says yes.
pub(super) fn confirm(question: &str) -> bool {
    let _ = write!(io::stderr(), "{question} (y or n): ");
    let mut line = String::new();
    io::stdin().read_line(&mut line).is_ok() && ["y", "yes"].contains(&&*line.trim().to_lowercase())
}

/// The parameters that answer a question. `None` if the person gives up.
fn ask(doubt: &Doubt) -> Option<Vec<(&'static str, String)>> {
    say("");
    say(&doubt.detail);
    // With a checklist, only the options that set other parameters add anything.
    let entries = doubt.checklist.as_ref().map_or(&[][..], |checklist| &checklist.entries);
    let options = &doubt.options[if entries.is_empty() { 0 } else { doubt.choices.len() }..];
    let labels = entries.iter().map(|entry| &entry.label).chain(options.iter().map(|option| &option.label));
    for (label, number) in labels.zip(1..) {
        say(&format!("  {number}. {label}"));
    }
    let prompt = match &doubt.checklist {
        Some(checklist) => format!("{} (numbers such as 1,2, or 0 for none; q to stop): ", checklist.prompt),
        None => "Your answer (a number; q to stop): ".into(),
    };
    loop {
        let _ = write!(io::stderr(), "{prompt}");
        let mut line = String::new();
        if io::stdin().read_line(&mut line).ok()? == 0 || line.trim().eq_ignore_ascii_case("q") {
            return None;
        }
        let words = line.split([',', ' ']).map(str::trim).filter(|word| !word.is_empty());
        let numbers: Vec<usize> = words.map(str::parse).collect::<Result<_, _>>().unwrap_or_default();
        if let [number] = numbers[..]
            && let Some(option) = number.checked_sub(entries.len() + 1).and_then(|index| options.get(index))
        {
            return Some(option.parameters.clone().into_iter().collect());
        }
        if let Some(checklist) = &doubt.checklist
            && !numbers.is_empty()
            && numbers.iter().all(|&number| number <= entries.len())
        {
            let ticked = entries
                .iter()
                .zip(1..)
                .filter(|(_, number)| numbers.contains(number))
                .map(|(entry, _)| entry.value.as_str());
            let value = ticked.chain([&*checklist.rest]).collect::<Vec<_>>().join(",");
            let others = checklist.with.clone().into_iter();
            return Some(others.chain([(doubt.parameter, value)]).collect());
        }
    }
}

/// The people, what is owned and owed, what was left out, and the flags that give the same again.
pub(super) fn show_understood(named: &NamedDinner, options: &Options, are_rooms: bool) {
    let Some(reading) = named.reading() else { return messages::tell(named, crate::api::notes::Use::Settles) };
    let is_owed = |&morsel: &usize| {
        let signs = || named.dinner.columns().iter().map(|column| column.get(morsel).sign());
        signs().all(std::cmp::Ordering::is_le) && signs().any(std::cmp::Ordering::is_lt)
    };
    let (debts, goods): (Vec<usize>, Vec<usize>) = (0..named.dinner.morsel_count()).partition(is_owed);
    let items = |morsels: &[usize]| match morsels.len() {
        0 => "nothing".into(),
        count => {
            format!("{}: {}", counted(count, "item"), listed(morsels.iter().map(|&morsel| named.item(morsel)), "and"))
        }
    };
    say("");
    say("What was understood");
    say(&format!("  People: {}", named.players.join(", ")));
    if are_rooms {
        say(&format!("  Rooms: {}", listed((0..named.dinner.morsel_count()).map(|room| named.item(room)), "and")));
    } else if named.are_chores() {
        say(&format!("  To be done or paid: {}", items(&debts)));
    } else {
        say(&format!("  Owned: {}", items(&goods)));
        say(&format!("  Owed: {}", items(&debts)));
    }
    if reading.notes.iter().all(|note| note.code != Note::LEFT_OUT) {
        say("  Nothing was left out.");
    }
    reading.notes.iter().for_each(|note| say(&format!("  {}", note.detail)));
    reading.assumptions.iter().for_each(|assumption| say(&format!("  Not asked: {}", assumption.detail)));

    // The flags that were given or answered are enough, and far shorter than the reading's whole query.
    let is_idle = |name: &str| name == parameters::STRICT;
    let flags: Vec<String> =
        options.0.iter().filter(|(name, _)| !is_idle(name)).map(|(name, value)| flag(name, value)).collect();
    say(&format!("To repeat this with no questions, use: {}", [flags, vec!["--strict".into()]].concat().join(" ")));
    say("");
}
