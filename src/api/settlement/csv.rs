//! A settlement as a table that is safe to open in a spreadsheet.

use super::settled::Settled;
use crate::admission::{Answer, Output};
use crate::api::spreadsheet::{self, text};
use crate::input::Label;
use crate::problem::Problem;

pub(crate) struct Csv(pub(crate) Settled);

impl Answer for Csv {
    const CONTENT_TYPE: &str = spreadsheet::CSV;

    fn write(self, out: &mut Output) -> Result<(), Problem> {
        let Settled { named, settlement, .. } = &self.0;
        let (players, kept): (Vec<_>, _) = (named.players.iter().map(|name| text(name)).collect(), &self.0.kept);
        let names = named.names.iter().flat_map(|names| names.iter());
        out.text(spreadsheet::mark(names.chain(players.iter().map(String::as_str)).all(str::is_ascii)))?;
        out.text("kind,item,from,to,amount,appraisal\r\n")?;
        for (player, bundle) in settlement.outcome.bundles.iter().enumerate() {
            for &morsel in bundle {
                let item = match named.label(morsel) {
                    Label::Name(name) => text(name),
                    Label::Position(position) => position.to_string(),
                };
                let (kind, worth) = (if kept[morsel] { "kept" } else { "item" }, named.dinner.utility(player, morsel));
                let appraisal = named
                    .appraisals()
                    .get(morsel)
                    .and_then(Option::as_ref)
                    .map(ToString::to_string)
                    .unwrap_or_default();
                out.text(&format!("{kind},{item},,{},{worth},{appraisal}\r\n", players[player]))?;
            }
        }
        for payment in &settlement.payments {
            out.text(&format!("payment,,{},{},{},\r\n", players[payment.from], players[payment.to], payment.amount))?;
        }
        Ok(())
    }
}
