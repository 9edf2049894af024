//! Tables, as spreadsheets save them and people paste them.
//!
//! A silent misread is the worst outcome, and a needless question the next. So there are three
//! steps: survey the grid, plan how to read it, and read it by the plan. What the table proves is
//! taken, with a note; what it leaves open becomes a doubt, with the parameter that ends it.

mod cell;
mod columns;
mod debts;
mod delimited;
mod facts;
mod format;
mod grid;
mod header;
mod layout;
mod number;
pub(crate) mod plan;
mod promises;
mod read;
mod reshape;
mod roles;
mod scale;
mod shares;
mod sums;
mod survey;
mod totals;
mod words;
mod workbook;

use std::borrow::Cow;

use format::Format;
use grid::{Grid, Row};
use plan::{ColumnReading, Plan, Role};
use read::Table;
use survey::Survey;

use super::dinner::DinnerRequest;
use super::names::too_many_players;
use super::parameters::{Layout, Scale};
use super::{Options, Reader, Source};
use crate::game::dinner::MAX_PLAYERS;
use crate::problem::wording::counted;
use crate::problem::{Place, Problem};

pub(super) fn read(source: &Source, options: &Options, reader: &mut Reader) -> Result<(DinnerRequest, Plan), Problem> {
    let mut plan = Plan::new();
    plan.is_kept_given = options.text("kept").is_some();
    let result = grid(source, options, &mut plan, reader).and_then(|grid| read_grid(&grid, options, &mut plan, reader));
    plan.reading.skipped_rows.sort_unstable();
    plan.reading.skipped_rows.dedup();
    Ok((plan.conclude(result)?, plan))
}

fn grid(source: &Source, options: &Options, plan: &mut Plan, reader: &mut Reader) -> Result<Grid, Problem> {
    if Source::is_workbook(source.bytes) {
        return workbook::read(source.bytes, options.text("sheet"), plan, reader);
    }
    if options.text("sheet").is_some() {
        return Err(Problem::invalid(&Place::Root.key("sheet"), "Only a workbook has sheets. Remove it."));
    }
    let (text, guessed_encoding) = source.table_text(reader)?;
    if let Some(encoding) = guessed_encoding {
        plan.note(format!("The text is not UTF-8, and was read as {encoding}. Check any accents in the names."));
    }
    delimited::read(&text, reader)
}

fn read_grid(grid: &Grid, options: &Options, plan: &mut Plan, reader: &mut Reader) -> Result<DinnerRequest, Problem> {
    let faults = &mut reader.faults;
    let (layout, scale, mark) =
        (options.word("layout", faults), options.word("scale", faults), options.word("decimal", faults));
    let (skip_rows, skip_columns) = (options.positions("skip_rows", faults), options.positions("skip_columns", faults));
    faults.finish()?;

    // Survey.
    let (skipped, rows): (Vec<Row>, Vec<Row>) =
        grid.rows().partition(|row| skip_rows.binary_search(&row.number).is_ok());
    let players = options.list("players").filter(|_| !matches!(layout, Some(Layout::Rows | Layout::Long)));
    let header = header::find(&rows, players.as_deref(), layout.is_some_and(|layout| layout != Layout::Columns))?;
    let (titles, top) = (&rows[..header.rows.start], rows[header.rows.end - 1]);
    if !titles.is_empty() {
        plan.note(format!("Skipped {} above the header in row {}.", counted(titles.len(), "row"), top.number));
    }
    plan.reading.header_row = top.number;
    plan.reading.skipped_rows.extend(skipped.iter().chain(titles).map(|row| row.number));
    let mut survey = Survey::new(top, header.headings, rows[header.rows.end..].to_vec(), reader)?;
    let describe = |column: &survey::Profile| ColumnReading {
        column: column.index + 1,
        heading: column.heading.chars().take(200).collect(),
        role: Role::Skipped,
    };
    plan.reading.columns = survey.columns.iter().map(describe).collect();
    survey.columns.retain(|column| !skip_columns.contains(&(column.index as u32 + 1)));
    let footers = rows[header.rows.end..].iter().rev().take_while(|row| row.numbers() == 0).take(5);
    let second_header = (header.rows.len() == 2).then_some(&top);
    let around = titles.iter().chain(&skipped).take(20).chain(footers).chain(second_header).flat_map(|row| row.texts());
    let mut hints: Vec<String> = around.filter(|text| (1..500).contains(&text.len())).map(Into::into).collect();

    // Plan.
    let shape = layout::find(&survey, layout, header.names_players, options, plan)?;
    let reshaped = reshape::reshape(&survey, shape, options, plan, reader)?;
    if let Some(reshaped) = &reshaped {
        let mut rows = reshaped.grid.rows();
        let top = rows.next().unwrap_or(top);
        survey = Survey::new(top, top.texts().map(Into::into).collect(), rows.collect(), reader)?;
        hints.extend(reshaped.hints.iter().cloned());
    }
    let roles = columns::cast(&survey, reshaped.as_ref().map(|reshaped| reshaped.players), options, plan)?;
    if roles.players.len() > MAX_PLAYERS {
        too_many_players(&survey.header.place(roles.players[MAX_PLAYERS].index), &mut reader.faults);
        reader.faults.finish()?;
    }
    let numbers: Vec<usize> =
        roles.players.iter().chain(&roles.appraisals).chain(&roles.owed).map(|column| column.index).collect();
    let stated = shares::find(&survey, &roles, options, plan);
    let mut body = Cow::from(&survey.body);
    if let Some(row) = stated.row {
        body.to_mut().remove(row);
    }
    let format = Format::new(&body, &numbers, mark, plan, reader)?;
    plan.set_currency(&format.currencies(), grid.currency);
    plan.units = format.units[..numbers.len() - usize::from(roles.owed.is_some())].to_vec();
    let rows = totals::morsels(survey.header, &body, &roles, &format, options, plan, reader)?;
    plan.reading.scale = match scale {
        Some(Scale::Values | Scale::Costs) if reshaped.as_ref().is_some_and(|reshaped| reshaped.is_ranked) => {
            return Err(Problem::invalid(
                &Place::Root.key("scale"),
                "Lists of names have no numbers, and are best first. Remove it.",
            ));
        }
        _ if reshaped.as_ref().is_some_and(|reshaped| reshaped.is_ranked) => Scale::Ranks,
        Some(scale) => scale,
        None => scale::find(&rows, &roles, &format, &hints, plan),
    };
    debts::question_column(&survey, &roles, options, plan);
    debts::question_rows(grid, &rows, &roles, options, plan);

    // Read.
    let owing = debts::Owing::new(grid, &rows, &roles, &format, options, plan, reader)?;
    Table { survey: &survey, rows, roles, format, owing, shares: stated.shares }.read(options, plan, reader)
}
