//! What every agreement has: its parties, its warnings, how it was divided, and its notes.

use jiff::civil::Date;

use super::document::{Agreement, Block};
use crate::estate::{Due, NamedEstate};
use crate::findings::{Report, Topic};
use crate::input::Money;
use crate::input::json::Keyword;
use crate::language::{Message, Subject, message};

/// An agreement with no sections yet.
pub(super) fn begin(named: &NamedEstate, usual_title: &Message, opening: &[Message]) -> Agreement {
    let title = named.particulars.title.clone().unwrap_or_else(|| usual_title.text());
    Agreement {
        opening: opening.iter().map(|sentence| named.say(sentence)).collect(),
        sections: Vec::new(),
        closing: message!("closing", title = title.clone()).text(),
        parties: named.estate.everyone().map(|person| named.name(&Subject::Person(person))).collect(),
        date_label: message!("signature_date").text(),
        title,
    }
}

/// The sections that follow what the people agree to do.
pub(super) fn end(agreement: &mut Agreement, named: &NamedEstate, report: &Report) {
    agreement.add(&message!("heading_warnings"), report.on(Topic::Warning).into_iter().map(Block::Warning));
    let standings = named.estate.everyone().map(Topic::Standing);
    let topics = [Topic::Division].into_iter().chain(standings).chain([Topic::Guarantee]);
    agreement.add(&message!("heading_division"), topics.map(|topic| Block::Paragraph(report.paragraph([topic]))));
    agreement.add(&message!("heading_remarks"), named.particulars.remarks.iter().cloned().map(Block::Paragraph));
    if named.particulars.is_unseen {
        let basis = if named.are_rooms { "rent" } else { Money::of(named.estate.rules.basis).word() };
        agreement.add(&message!("heading_values"), [Block::Paragraph(message!("disclosure", basis = basis).text())]);
    }
    if let Some(sheet) = &named.sheet {
        let whole = sheet.is_whole.then(|| message!("nothing_left_out").text());
        let sentences: Vec<String> = whole.into_iter().chain(sheet.notes.iter().cloned()).collect();
        agreement.add(&message!("heading_sheet"), [Block::Paragraph(sentences.join(" "))]);
    }
}

pub(super) fn limits(named: &NamedEstate, report: &Report) -> Block {
    Block::Paragraph(report.paragraph(named.estate.everyone().map(Topic::Limit)))
}

/// Spelt out, so that nobody takes 1 March for 3 January.
pub(super) fn date(date: Date) -> Message {
    let month = usize::from(date.month().unsigned_abs());
    message!("date", day = date.day().to_string(), month = month, year = date.year().to_string())
}

/// Words can be anything, such as "in 24 monthly payments", so they stand by themselves.
pub(super) fn due(due: &Due) -> Message {
    match due {
        Due::Date(day) => message!("due_on_date", date = date(*day)),
        Due::Words(words) => message!("due_in_words", words = words.trim_end_matches('.').to_owned()),
    }
}
