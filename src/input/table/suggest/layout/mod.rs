//! Which way a table is laid out.

mod lists;
mod long;
mod rows;

use lists::lists;
use long::long;
use rows::{orientation, people, rows};

use super::header::names_players;
use crate::input::parameters::Layout;
use crate::input::table::overrides::Overrides;
use crate::input::table::plan::{Basis, Pick, Shape};
use crate::input::table::survey::{Profile, Survey};
use crate::problem::wording::quoted;
use crate::problem::{Code, Place, Problem};

pub(super) fn find(survey: &Survey, overrides: &Overrides) -> Result<Pick<Shape>, Problem> {
    let names = overrides.names.stated().map(|heading| survey.headed("names", heading)).transpose()?;
    let stated = |shape: Shape| Pick::new(shape, Basis::Stated);
    let lacks = |what: &str| {
        Problem::invalid(
            &Place::Root.key("layout"),
            format!("This layout needs {what}. Check the table, or choose another."),
        )
    };
    match overrides.layout {
        Some(Layout::Columns) => Ok(stated(Shape::Columns)),
        Some(Layout::Rows) => {
            let people = names.or_else(|| people(survey)).or(survey.columns.first());
            Ok(stated(rows(survey, people.ok_or_else(|| lacks("a column of the people's names"))?, overrides)))
        }
        Some(Layout::Long) => {
            long(survey, names, overrides).ok_or_else(|| lacks("a column each of people, items and numbers"))
        }
        Some(Layout::Lists) => lists(survey, true).map(stated).ok_or_else(|| lacks("two or more lists of names")),
        None if survey.is_template() => Ok(Pick::new(Shape::Columns, Basis::Template)),
        None => {
            let is_ticked = !survey.ticked(overrides.scale).is_empty();
            if let Some(lists) = lists(survey, false).filter(|_| !is_ticked) {
                Ok(Pick::guessed(lists))
            } else if names_players(survey.columns.iter().map(|column| &*column.heading), overrides) {
                Ok(stated(Shape::Columns))
            } else if !is_ticked && !survey.columns.iter().any(Profile::has_figures) {
                Err(no_numbers(survey))
            } else {
                let other = long(survey, names, overrides).filter(|_| !is_ticked);
                Ok(other.or_else(|| orientation(survey, names, overrides)).unwrap_or(Pick::guessed(Shape::Columns)))
            }
        }
    }
}

fn no_numbers(survey: &Survey) -> Problem {
    let example = survey.sample().iter().find(|row| row.width() > 1).map(|row| quoted(row.text(row.width() - 1)));
    let found = example.as_ref().map_or_else(String::new, |example| format!(" ({example} is none)"));
    let detail = format!(
        "The table has no numbers{found}. Under a header such as Item,Ann,Ben give each item a row with its values, \
         separated by commas, semicolons or tabs."
    );
    let problem = match example {
        Some(_) => Problem::at(Code::AmbiguousTable, &survey.header.place(0), detail),
        None => Problem::invalid(&Place::Root, detail),
    };
    problem.or("Or read it as each person's list of names, best first", "layout", "lists")
}
