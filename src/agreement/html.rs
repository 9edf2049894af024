//! An agreement as one page that stands alone, ready to print.

use maud::{DOCTYPE, Markup, PreEscaped, html};

use super::document::{Agreement, Block, RowKind, Table};

/// The page loads nothing and runs nothing.
pub(crate) const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'";
pub(crate) const STYLE: &str = include_str!("agreement.css");
/// A longer table may run on to the next page.
const SHORT_TABLE: usize = 12;

pub(crate) fn page(agreement: &Agreement) -> String {
    let page = html! {
        (DOCTYPE)
        html lang=(agreement.language) {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { (agreement.title) }
                style { (PreEscaped(STYLE)) }
            }
            body { main { (article(agreement)) } }
        }
    };
    page.into_string()
}

fn article(agreement: &Agreement) -> Markup {
    html! {
        article.agreement lang=(agreement.language) {
            h1 { (agreement.title) }
            @for sentence in &agreement.opening { p { (sentence) } }
            @for (heading, blocks) in agreement.numbered() {
                section {
                    h2 { (heading) }
                    @for block in blocks {
                        @match block {
                            Block::Paragraph(text) => p { (text) },
                            Block::Warning(text) => p.warning { (text) },
                            Block::Duty(text) => p.duty { (text) },
                            Block::Table(contents) => (table(contents)),
                        }
                    }
                }
            }
            footer {
                p { (agreement.closing) }
                @for name in &agreement.parties { p.signature { span { (name) } span { (agreement.date_label) } } }
            }
        }
    }
}

fn table(table: &Table) -> Markup {
    html! {
        table.short[table.rows.len() <= SHORT_TABLE] {
            thead { tr { th scope="col" { (table.heading) } td { (table.measure) } } }
            tbody {
                @for row in &table.rows {
                    tr.heading[row.kind == RowKind::Heading].sum[matches!(row.kind, RowKind::Sum { .. })] {
                        th scope="row" { (row.label) @if !row.note.is_empty() { " " small { "(" (row.note) ")" } } }
                        td { (row.figure) }
                    }
                }
            }
        }
    }
}
