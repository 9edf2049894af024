//! The crossout board.
//!
//! As in the paper, the lines are evenly spaced, since only the order of utilities matters. So each
//! morsel has a row and a column of its own, and nothing can overlap.

use super::svg::{Anchor, INK, LINE, MARGIN, MUTED, Mark, PLAYER_COLOURS, RULE, Svg, brief, width, wrapped};
use crate::input::{Label, NamedDinner};
use crate::language::{Arg, Language, message};
use crate::problem::wording::{counted, listed};
use crate::{Dinner, Error, Move, Solution};
use crossout_core::internal::board_axes;

const LETTERS: [&str; 2] = ["A", "B"];
const MARKS: [(Mark, f64); 2] = [(Mark::Disc, 6.5), (Mark::Square, 6.0)];
/// Room for a label such as `A199`, and for a name of two lines.
const LEAST_CELL: f64 = 34.0;
const LEAST_WIDTH: f64 = 460.0;

/// One line across a player's axis.
struct Stop {
    made: Move,
    utility: String,
    label: String,
    colour: &'static str,
}

/// What is written around the marks.
pub(crate) struct Captions {
    title: String,
    description: String,
    legend: [String; 2],
    key: String,
    /// For each player: in full, and with her letter in case that is too long.
    axes: [[String; 2]; 2],
    shows_utilities: bool,
}

impl Captions {
    /// In the paper's words.
    pub(crate) fn of_dinner(named: &NamedDinner, solution: &Solution) -> Self {
        let legend = |player: usize| {
            let score = brief(&solution.game.scores()[player]);
            format!("{}: eaten by {}, who scores {score}", LETTERS[player], named.players[player])
        };
        let mut key = "On the axes, 1, 2, 3… are the order of crossing out, and A1, B2… say who eats on which turn. Utilities are in grey.".to_owned();
        if solution.equivalent.is_some() {
            key += " They are those of the equivalent dinner D′.";
        }
        Self {
            title: "Crossout board".into(),
            description: description(named, solution),
            legend: [0, 1].map(legend),
            key,
            axes: [0, 1]
                .map(|player| [&*named.players[player], LETTERS[player]].map(|who| format!("worth to {who} →"))),
            shows_utilities: true,
        }
    }

    /// For people who have only ranked their things, and so have no scores.
    pub(crate) fn of_rankings(named: &NamedDinner, solution: &Solution, language: Language) -> Self {
        let name = |player: usize| named.players[player].to_string();
        let gets = |player: usize| {
            let items = Arg::list(solution.game.bundle(player).map(|morsel| named.label(morsel).to_string()));
            message!("board_gets", person = name(player), items = items).text(language)
        };
        let axis = |person: String| message!("board_axis", person = person).text(language);
        Self {
            title: message!("board_title").text(language),
            description: [0, 1].map(gets).join(" "),
            legend: [0, 1].map(|player| {
                message!("board_goes_to", letter = LETTERS[player], person = name(player)).text(language)
            }),
            key: message!("board_key").text(language),
            axes: [0, 1].map(|player| [name(player), LETTERS[player].into()].map(axis)),
            shows_utilities: false,
        }
    }
}

pub(crate) fn board(named: &NamedDinner, solution: &Solution, captions: &Captions) -> Result<String, Error> {
    let played = solution.equivalent.as_ref().unwrap_or(&named.dinner);
    let [columns, rows] = stops(played, solution, captions.shows_utilities)?;
    let widest = |stops: &[Stop]| stops.iter().map(|stop| width(&stop.utility)).fold(0.0, f64::max);
    let cell = (400.0 / played.morsel_count().max(1) as f64).clamp(LEAST_CELL, 64.0).round();
    let side = cell * played.morsel_count().max(2) as f64;
    let labels: Vec<Vec<String>> = rows.iter().map(|row| name_lines(named.label(row.made.morsel))).collect();
    let left = MARGIN + LINE + 10.0 + widest(&rows) + 10.0 + LEAST_CELL;
    let names_width = labels.iter().flatten().map(|line| width(line)).fold(0.0, f64::max);
    let total_width = (left + side + 10.0 + names_width + MARGIN).max(LEAST_WIDTH);

    let mut svg = Svg::default();
    let top = legend(&mut svg, captions, total_width - 2.0 * MARGIN) + 14.0;
    let bottom = top + side;
    let x = |column: usize| left + (column as f64 + 0.5) * cell;
    let y = |row: usize| bottom - (row as f64 + 0.5) * cell;

    let is_upright = widest(&columns) + 6.0 > cell;
    for (index, stop) in columns.iter().enumerate() {
        svg.line([(x(index), top), (x(index), bottom)], RULE);
        svg.text((x(index), bottom + 14.0), Anchor::Middle, stop.colour, &stop.label);
        let (below, anchor) = if is_upright { (28.0, Anchor::UpwardEnd) } else { (34.0, Anchor::Middle) };
        svg.text((x(index), bottom + below), anchor, MUTED, &stop.utility);
    }
    for (index, (stop, name)) in rows.iter().zip(&labels).enumerate() {
        svg.line([(left, y(index)), (left + side + 4.0, y(index))], RULE);
        svg.text((left - 6.0, y(index)), Anchor::End, stop.colour, &stop.label);
        svg.text((left - LEAST_CELL - 10.0, y(index)), Anchor::End, MUTED, &stop.utility);
        for (count, line) in name.iter().enumerate() {
            let offset = (count as f64 - (name.len() - 1) as f64 / 2.0) * LINE;
            svg.text((left + side + 10.0, y(index) + offset), Anchor::Start, INK, line);
        }
    }
    svg.line([(left, top), (left, bottom), (left + side, bottom)], INK);
    for (player, (mark, radius)) in MARKS.into_iter().enumerate() {
        let eaten = rows.iter().enumerate().filter(|(_, row)| row.made.player == player);
        let points = eaten
            .filter_map(|(index, row)| Some((x(columns.iter().position(|column| column.made == row.made)?), y(index))));
        svg.marks(points, mark, radius, PLAYER_COLOURS[player]);
    }

    let axis_title = |player: usize| {
        let [full, short] = &captions.axes[player];
        if width(full) <= side { full } else { short }
    };
    let title_height = bottom + 42.0 + if is_upright { widest(&columns) } else { 12.0 };
    svg.text((left + side / 2.0, title_height), Anchor::Middle, INK, axis_title(0));
    svg.text((MARGIN + LINE / 2.0, top + side / 2.0), Anchor::UpwardMiddle, INK, axis_title(1));
    Ok(svg.finish((total_width, title_height + LINE / 2.0 + MARGIN), &captions.title, &captions.description))
}

/// Each player's axis, from the origin outwards.
fn stops(played: &Dinner, solution: &Solution, has_utilities: bool) -> Result<[Vec<Stop>; 2], Error> {
    let mut moves: Vec<Move> = solution.game.moves().collect();
    moves.sort_unstable_by_key(|made| made.morsel);
    let axes = board_axes(played)?;
    Ok([0, 1].map(|player| {
        let stop = |&morsel: &u32| {
            let made = moves[morsel as usize];
            let (label, colour) = if made.player == player {
                (format!("{}{}", LETTERS[player], made.turn), PLAYER_COLOURS[player])
            } else {
                ((moves.len() + 1 - made.turn).to_string(), INK)
            };
            let utility = if has_utilities { brief(&played.utility(player, made.morsel)) } else { String::new() };
            Stop { made, utility, label, colour }
        };
        axes[player].iter().map(stop).collect()
    }))
}

/// A whole name in at most two lines.
fn name_lines(label: Label) -> Vec<String> {
    let name = if let Label::Name(name) = label { name.to_owned() } else { label.to_string() };
    let rooms = std::iter::successors(Some(220.0), |room| Some(room * 1.1));
    rooms.map(|room| wrapped(&name, room)).find(|lines| lines.len() <= 2).unwrap_or_default()
}

/// Returns the height below it.
fn legend(svg: &mut Svg, captions: &Captions, room: f64) -> f64 {
    let room = room.min(720.0);
    let mut top = 48.0;
    for (player, (mark, radius)) in MARKS.into_iter().enumerate() {
        top = svg.legend(top, room, (mark, radius, PLAYER_COLOURS[player]), &captions.legend[player]);
    }
    svg.paragraph((MARGIN, top + 2.0), room, MUTED, &captions.key)
}

fn description(named: &NamedDinner, solution: &Solution) -> String {
    let share = |player: usize| {
        let morsels = listed(solution.game.bundle(player).map(|morsel| named.label(morsel)), "and");
        format!("{} eats {morsels}, and scores {}.", named.players[player], solution.game.scores()[player])
    };
    format!(
        "A dinner of {}, each placed by its worth to the two players. {} {}",
        counted(named.dinner.morsel_count(), "morsel"),
        share(0),
        share(1)
    )
}
