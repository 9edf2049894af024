//! A tenancy as the agreement that its people sign.

use super::document::{Agreement, Block};
use super::frame;
use crate::estate::Rented;
use crate::findings::{Report, Topic};
use crate::language::{Arg, message};

pub(crate) fn of_rent(rented: &Rented, report: &Report) -> Agreement {
    let named = &rented.named;
    let everyone = named.estate.everyone();
    let opening = message!("agree_to_rent", people = Arg::list(everyone.clone()), rent = rented.rent.clone());
    let mut agreement = frame::begin(named, &message!("title_rent"), &[opening]);
    let duties = everyone.map(|person| Block::Duty(report.paragraph([Topic::Receipt(person)])));
    let due = named.particulars.due.iter().map(|due| Block::Paragraph(named.say(&frame::due(due))));
    let scope = Block::Paragraph(named.say(&message!("rent_binds_no_landlord")));
    agreement
        .add(named.say(&message!("heading_rooms")), duties.chain(due).chain([frame::limits(named, report), scope]));
    frame::end(&mut agreement, named, report);
    agreement
}
