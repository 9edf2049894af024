//! An agreement as a workbook: one sheet to print, and one to reckon with. Text is written as text, so none can run.

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Formula, Worksheet, XlsxError};
use unicode_width::UnicodeWidthStr;

use super::document::{Agreement, Block, Entry, Row, RowKind, Table};
use super::spreadsheet;
use crate::Decimal;
use crate::input::Label;
use crate::language::{Language, message};
use crate::problem::Problem;
use crate::problem::wording::ISOLATES;

/// Of the two columns, in characters.
const WIDTHS: [usize; 2] = [68, 22];
/// In points.
const LINE_HEIGHT: f64 = 15.0;
/// Excel keeps no more digits of a number.
const EXACT_DIGITS: u32 = 15;

pub(crate) fn workbook<'a>(
    agreement: &Agreement,
    entries: impl Iterator<Item = Entry<'a>>,
) -> Result<Vec<u8>, Problem> {
    spreadsheet::workbook(|workbook| {
        let language = agreement.language;
        let [printed, figures] = [message!("tab_agreement"), message!("tab_figures")].map(|name| name.text(language));
        Printed { sheet: workbook.add_worksheet().set_name(printed)?, row: 0 }.fill(agreement)?;
        fill_entries(workbook.add_worksheet().set_name(figures)?, entries, language)
    })
}

/// The sheet to print, and its next row.
struct Printed<'a> {
    sheet: &'a mut Worksheet,
    row: u32,
}

impl Printed<'_> {
    fn fill(&mut self, agreement: &Agreement) -> Result<(), XlsxError> {
        let plain = Format::new();
        let bold = Format::new().set_bold();
        self.sheet.set_column_width(0, WIDTHS[0] as f64)?.set_column_width(1, WIDTHS[1] as f64)?;
        let footer = message!("page_of_pages", page = "&P", pages = "&N").text(agreement.language);
        self.sheet.set_screen_gridlines(false).set_print_fit_to_pages(1, 0).set_footer(format!("&C{footer}"));
        self.paragraph(&agreement.title, &bold)?;
        agreement.opening.iter().try_for_each(|sentence| self.paragraph(sentence, &plain))?;
        for (heading, blocks) in agreement.numbered() {
            self.row += 1;
            self.paragraph(&heading, &bold)?;
            for block in blocks {
                match block {
                    Block::Paragraph(text) | Block::Warning(text) => self.paragraph(text, &plain)?,
                    Block::Duty(text) => self.paragraph(text, &bold)?,
                    Block::Table(table) => self.table(table)?,
                }
            }
        }
        self.row += 1;
        // A sheet cannot keep rows together, so the closing words begin a page.
        self.sheet.set_page_breaks(&[self.row])?;
        self.paragraph(&agreement.closing, &plain)?;
        for name in &agreement.parties {
            self.row += 2;
            self.pair(name, &agreement.date_label, &Format::new().set_border_top(FormatBorder::Thin))?;
        }
        Ok(())
    }

    /// Its figures are numbers and its sums are formulas, unless a figure has more digits than a spreadsheet keeps.
    fn table(&mut self, table: &Table) -> Result<(), XlsxError> {
        self.pair(&table.heading, &table.measure, &Format::new().set_bold().set_border_bottom(FormatBorder::Thin))?;
        let top = self.row;
        let is_live = table.rows.iter().filter_map(|row| row.value.as_ref()).all(|value| exactly(value).is_some());
        for (index, row) in table.rows.iter().enumerate() {
            let format = match row.kind {
                RowKind::Entry => Format::new(),
                RowKind::Heading => Format::new().set_italic(),
                RowKind::Sum { .. } => Format::new().set_border_top(FormatBorder::Hair),
            };
            let at = self.row;
            self.pair(&row.label_with_note(), &row.figure, &format)?;
            let Some(number) = row.value.as_ref().filter(|_| is_live).and_then(exactly) else { continue };
            let format = format.set_num_format(number_format(&row.figure, number));
            if let RowKind::Sum { from } = row.kind {
                let formula = Formula::new(sum_of_entries(&table.rows[from..index], top + from as u32));
                self.sheet.write_formula_with_format(at, 1, formula.set_result(number.to_string()), &format)?;
            } else {
                self.sheet.write_number_with_format(at, 1, number, &format)?;
            }
        }
        self.row += 1;
        Ok(())
    }

    /// Across both columns. No spreadsheet fits a merged row's height to its text, so that is estimated.
    fn paragraph(&mut self, text: &str, format: &Format) -> Result<(), XlsxError> {
        let format = format.clone().set_text_wrap().set_align(FormatAlign::Top);
        let lines = text.width().div_ceil(WIDTHS[0] + WIDTHS[1] - 5).max(1);
        self.sheet.merge_range(self.row, 0, self.row, 1, &text.replace(ISOLATES, ""), &format)?;
        self.sheet.set_row_height(self.row, (LINE_HEIGHT * lines as f64 + 4.0).min(409.0))?;
        self.row += 1;
        Ok(())
    }

    fn pair(&mut self, label: &str, figure: &str, format: &Format) -> Result<(), XlsxError> {
        self.sheet.write_string_with_format(
            self.row,
            0,
            label.replace(ISOLATES, ""),
            &format.clone().set_text_wrap(),
        )?;
        if label.width() > WIDTHS[0] {
            self.sheet
                .set_row_height(self.row, (LINE_HEIGHT * label.width().div_ceil(WIDTHS[0] - 5) as f64).min(409.0))?;
        }
        self.sheet.write_string_with_format(self.row, 1, figure, &format.clone().set_align(FormatAlign::Right))?;
        self.row += 1;
        Ok(())
    }
}

/// The number, if a spreadsheet can keep all its digits.
fn exactly(number: &Decimal) -> Option<f64> {
    (number.rounded_quotient(&Decimal::ONE, EXACT_DIGITS) == *number).then(|| number.to_f64())
}

/// It shows a number as the figure is written, but with the spreadsheet's own marks. What stands around the digits is
/// escaped, since users give the currency.
fn number_format(figure: &str, number: f64) -> String {
    let figure = figure.trim_start_matches('-').replace(ISOLATES, "");
    let is_digit = |c: char| c.is_ascii_digit();
    let (start, end) = (figure.find(is_digit).unwrap_or(0), figure.rfind(is_digit).map_or(0, |last| last + 1));
    let [before, after] =
        [&figure[..start], &figure[end..]].map(|text| text.chars().flat_map(|c| ['\\', c]).collect::<String>());
    let places = figure.matches(is_digit).count().saturating_sub(number.abs().trunc().to_string().len());
    let decimals = if places > 0 { format!(".{}", "0".repeat(places.min(30))) } else { String::new() };
    format!("{before}#,##0{decimals}{after}")
}

/// Of these rows, of which the first is the sheet's row `top`, from 0. Subtotals among them are left out.
fn sum_of_entries(rows: &[Row], top: u32) -> String {
    let mut ranges = Vec::new();
    let mut next = top + 1;
    for run in rows.chunk_by(|one, other| one.kind == other.kind) {
        let last = next + run.len() as u32 - 1;
        ranges.extend((run[0].kind == RowKind::Entry).then(|| format!("B{next}:B{last}")));
        next = last + 1;
    }
    format!("=SUM({})", ranges.join(","))
}

fn fill_entries<'a>(
    sheet: &mut Worksheet,
    entries: impl Iterator<Item = Entry<'a>>,
    language: Language,
) -> Result<(), XlsxError> {
    sheet.write_row_with_format(0, 0, Entry::headings(language), &Format::new().set_bold())?.set_freeze_panes(1, 0)?;
    sheet.set_column_range_width(0, 5, 16)?.set_column_width(1, 36)?;
    for (entry, row) in entries.zip(1..) {
        let item = entry.item.map(|item| match item {
            Label::Name(name) => name.to_owned(),
            Label::Position(position) => position.to_string(),
        });
        let kind = Entry::kind_in_words(entry.kind, language);
        let texts = [Some(&*kind), item.as_deref(), entry.from, entry.to];
        sheet.write_row(row, 0, texts.map(|text| text.map(spreadsheet::harmless)))?;
        for (number, column) in [entry.amount, entry.appraisal].into_iter().zip(4..) {
            let Some(number) = number else { continue };
            match exactly(&number) {
                Some(double) => sheet.write_number(row, column, double)?,
                None => sheet.write_string(row, column, number.to_string())?,
            };
        }
    }
    Ok(())
}
