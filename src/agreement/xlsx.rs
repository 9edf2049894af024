//! An agreement as a workbook: one sheet to print, and one to reckon with. Text is written as text, so none can run.

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Worksheet, XlsxError};
use unicode_width::UnicodeWidthStr;

use super::document::{Agreement, Block, Entry, RowKind};
use super::spreadsheet;
use crate::input::Label;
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
        Printed { sheet: workbook.add_worksheet().set_name("Agreement")?, row: 0 }.fill(agreement)?;
        fill_entries(workbook.add_worksheet().set_name("Figures")?, entries)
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
        self.sheet.set_screen_gridlines(false).set_print_fit_to_pages(1, 0).set_footer("&CPage &P of &N");
        self.paragraph(&agreement.title, &bold)?;
        agreement.opening.iter().try_for_each(|sentence| self.paragraph(sentence, &plain))?;
        for (heading, blocks) in agreement.numbered() {
            self.row += 1;
            self.paragraph(&heading, &bold)?;
            for block in blocks {
                match block {
                    Block::Paragraph(text) | Block::Warning(text) => self.paragraph(text, &plain)?,
                    Block::Duty(text) => self.paragraph(text, &bold)?,
                    Block::Table(table) => {
                        self.pair(&table.heading, &table.measure, &bold.clone().set_border_bottom(FormatBorder::Thin))?;
                        for row in &table.rows {
                            let format = match row.kind {
                                RowKind::Entry => Format::new(),
                                RowKind::Heading => Format::new().set_italic(),
                                RowKind::Sum => Format::new().set_border_top(FormatBorder::Hair),
                            };
                            self.pair(&row.label, &row.figure, &format)?;
                        }
                        self.row += 1;
                    }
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
        self.sheet.write_string_with_format(self.row, 1, figure, &format.clone().set_align(FormatAlign::Right))?;
        self.row += 1;
        Ok(())
    }
}

fn fill_entries<'a>(sheet: &mut Worksheet, entries: impl Iterator<Item = Entry<'a>>) -> Result<(), XlsxError> {
    sheet.write_row_with_format(0, 0, Entry::HEADINGS, &Format::new().set_bold())?.set_freeze_panes(1, 0)?;
    sheet.set_column_range_width(0, 5, 16)?.set_column_width(1, 36)?;
    for (entry, row) in entries.zip(1..) {
        let item = entry.item.map(|item| match item {
            Label::Name(name) => name.to_owned(),
            Label::Position(position) => position.to_string(),
        });
        let texts = [Some(entry.kind), item.as_deref(), entry.from, entry.to];
        sheet.write_row(row, 0, texts.map(|text| text.map(spreadsheet::harmless)))?;
        for (number, column) in [entry.amount, entry.appraisal].into_iter().zip(4..) {
            let Some(number) = number else { continue };
            let digits = number.to_string();
            match digits.parse::<f64>() {
                Ok(double) if number.rounded_quotient(&1.into(), EXACT_DIGITS) == number => {
                    sheet.write_number(row, column, double)?
                }
                _ => sheet.write_string(row, column, digits)?,
            };
        }
    }
    Ok(())
}
