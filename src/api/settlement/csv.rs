//! A settlement as a table that is safe to open in a spreadsheet.

use super::settled::Settled;
use crate::admission::{Answer, Output};
use crate::input::Label;
use crate::problem::Problem;

pub(crate) struct Csv(pub(crate) Settled);

/// In quotes, so that no separator of any locale splits it, and with an apostrophe before whatever
/// a spreadsheet would run as a formula.
fn text(name: &str) -> String {
    let starts_formula = name.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
        || name.starts_with(char::is_control);
    format!("\"{}{}\"", if starts_formula { "'" } else { "" }, name.replace('"', "\"\""))
}

impl Answer for Csv {
    const CONTENT_TYPE: &str = "text/csv; charset=utf-8";

    fn write(self, out: &mut Output) -> Result<(), Problem> {
        let Settled { named, settlement, .. } = &self.0;
        let (players, kept): (Vec<_>, _) = (named.players.iter().map(|name| text(name)).collect(), &self.0.kept);
        // Without the mark Excel takes UTF-8 for its own code page. Plain ASCII needs none.
        if !(players.iter().all(|name| name.is_ascii())
            && named.names.iter().flat_map(|names| names.iter()).all(str::is_ascii))
        {
            out.text("\u{FEFF}")?;
        }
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
