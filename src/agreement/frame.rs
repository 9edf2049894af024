//! What every agreement has: its parties, its warnings, how it was divided, and its notes.

use jiff::civil::Date;

use super::document::{Agreement, Block};
use crate::estate::{Due, NamedEstate};
use crate::findings::{Report, Topic};
use crate::input::Money;
use crate::input::json::Keyword;
use crate::language::{Arg, Message, message};
use crate::problem::wording::{ISOLATES, spoken};

/// An agreement with no sections yet.
pub(super) fn begin(named: &NamedEstate, usual_title: &Message, opening: &[Message]) -> Agreement {
    let title: Arg = named.particulars.title.clone().map_or_else(|| usual_title.clone().into(), Arg::Text);
    Agreement {
        language: named.particulars.language,
        title: named.write(&title),
        opening: opening.iter().map(|sentence| named.say(sentence)).collect(),
        sections: Vec::new(),
        closing: named.say(&message!("closing", title = title)) + &named.say(&message!("translation_notice")),
        parties: named.estate.everyone().map(|person| named.write(&person.into())).collect(),
        date_label: named.say(&message!("signature_date")),
    }
}

/// The sections that follow what the people agree to do.
pub(super) fn end(agreement: &mut Agreement, named: &NamedEstate, report: &Report) {
    agreement.add(named.say(&message!("heading_warnings")), report.on(Topic::Warning).into_iter().map(Block::Warning));
    let standings = named.estate.everyone().map(Topic::Standing);
    let topics = [Topic::Division].into_iter().chain(standings).chain([Topic::Guarantee]);
    agreement
        .add(named.say(&message!("heading_division")), topics.map(|topic| Block::Paragraph(report.paragraph([topic]))));
    agreement
        .add(named.say(&message!("heading_remarks")), named.particulars.remarks.iter().cloned().map(Block::Paragraph));
    if named.particulars.is_unseen {
        let basis = if named.are_rooms { "rent" } else { Money::of(named.estate.rules.basis).word() };
        agreement.add(
            named.say(&message!("heading_values")),
            [Block::Paragraph(named.say(&message!("disclosure", basis = basis)))],
        );
    }
    if let Some(sheet) = &named.sheet {
        let whole = sheet.is_whole.then(|| named.say(&message!("nothing_left_out")));
        // They have the sheet's own text in them.
        let notes = sheet.notes.iter().map(|note| spoken(&named.say(note)).replace(ISOLATES, ""));
        let sentences: Vec<String> = whole.into_iter().chain(notes).collect();
        agreement.add(named.say(&message!("heading_sheet")), [Block::Paragraph(sentences.join(" "))]);
    }
}

pub(super) fn limits(named: &NamedEstate, report: &Report) -> Block {
    Block::Paragraph(report.paragraph(named.estate.everyone().map(Topic::Limit)))
}

/// Spelt out, so that nobody takes 1 March for 3 January.
pub(super) fn date(date: Date) -> Message {
    let [day, month] = [date.day(), date.month()].map(|number| usize::from(number.unsigned_abs()));
    message!("date", day = day, month = message!("month", month = month), year = date.year().to_string())
}

/// Words can be anything, such as "in 24 monthly payments", so they stand by themselves.
pub(super) fn due(due: &Due) -> Message {
    match due {
        Due::Date(day) => message!("due_on_date", date = date(*day)),
        Due::Words(words) => message!("due_in_words", words = words.trim_end_matches('.').to_owned()),
    }
}
