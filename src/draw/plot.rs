//! The cloud of score pairs: the paper's first figure.

use std::collections::HashSet;

use super::scale::Scale;
use super::svg::{Anchor, INK, LINE, MARGIN, MUTED, Mark, PLAYER_COLOURS, RULE, Svg, brief, width};
use crate::Decimal;
use crate::input::NamedDinner;
use crate::problem::wording::counted;

const HEIGHT: f64 = 400.0;
const CLOUD_GREY: &str = "#a6a6a6";
const CROSSOUT_YELLOW: &str = "#f0e442";

type Pairs = Vec<[Decimal; 2]>;

pub(crate) struct Figure {
    pub(crate) crossout: [Decimal; 2],
    pub(crate) frontier: Pairs,
    pub(crate) cloud: Option<Cloud>,
}

pub(crate) struct Cloud {
    pub(crate) all: Pairs,
    /// By player, what she can reach against crossout.
    pub(crate) deviations: [Pairs; 2],
}

/// Points drawn alike, and their line of the legend.
struct Layer<'a> {
    pairs: &'a [[Decimal; 2]],
    style: (Mark, f64, &'static str),
    meaning: String,
}

pub(crate) fn plot(named: &NamedDinner, figure: &Figure) -> String {
    let layers = layers(named, figure);
    let [across, up] =
        [0, 1].map(|player| Scale::new(layers.iter().flat_map(|layer| layer.pairs).map(move |pair| &pair[player])));
    let left = MARGIN + LINE + 10.0 + up.widest_tick() + 8.0;
    let side = ((across.widest_tick() + 12.0) * (across.ticks.len() + 1) as f64).max(480.0);
    let total_width = left + side + across.widest_tick() / 2.0 + MARGIN;
    let room = total_width - 2.0 * MARGIN;

    let mut svg = Svg::default();
    let mut top = layers.iter().rev().fold(48.0, |top, layer| svg.legend(top, room, layer.style, &layer.meaning));
    let offsets = [&across, &up].into_iter().zip(&named.players);
    let offsets = offsets
        .filter_map(|(scale, name)| Some(format!("{name}'s scores are counted from {}.", scale.offset.as_ref()?)));
    for note in offsets.chain(figure.cloud.is_none().then(|| "The other outcomes are too many to draw.".into())) {
        top = svg.paragraph((MARGIN, top), room, MUTED, &note);
    }
    top += 16.0;
    let bottom = top + HEIGHT;

    for (place, tick) in &across.ticks {
        let x = left + side * place;
        svg.line([(x, top), (x, bottom + 4.0)], RULE);
        svg.text((x, bottom + 16.0), Anchor::Middle, MUTED, tick);
    }
    for (place, tick) in &up.ticks {
        let y = bottom - HEIGHT * place;
        svg.line([(left - 4.0, y), (left + side, y)], RULE);
        svg.text((left - 8.0, y), Anchor::End, MUTED, tick);
    }
    svg.line([(left, top), (left, bottom), (left + side, bottom)], INK);
    let axis_title = |player: usize| {
        let title = format!("{}'s score →", named.players[player]);
        if width(&title) <= HEIGHT { title } else { format!("the {} player's score →", ["first", "second"][player]) }
    };
    svg.text((left + side / 2.0, bottom + 38.0), Anchor::Middle, INK, &axis_title(0));
    svg.text((MARGIN + LINE / 2.0, top + HEIGHT / 2.0), Anchor::UpwardMiddle, INK, &axis_title(1));

    let point = |[a, b]: &[Decimal; 2]| (left + side * across.fraction(a), bottom - HEIGHT * up.fraction(b));
    for Layer { pairs, style: (mark, radius, colour), .. } in &layers {
        // Points that would all but cover each other are drawn once, which bounds the file's size.
        let mut drawn = HashSet::new();
        let is_new = |&(x, y): &(f64, f64)| drawn.insert([x, y].map(|pixels| (pixels / 2.0) as i32));
        svg.marks(pairs.iter().map(point).filter(is_new), *mark, *radius, colour);
    }
    svg.finish((total_width, bottom + 38.0 + LINE / 2.0 + MARGIN), "Possible outcomes", &description(named, figure))
}

/// From the back to the front.
fn layers<'a>(named: &NamedDinner, figure: &'a Figure) -> Vec<Layer<'a>> {
    let most = figure.cloud.as_ref().map_or(figure.frontier.len() * 8, |cloud| cloud.all.len());
    let radius = [(100, 3.5), (2000, 2.0)].into_iter().find(|&(few, _)| most <= few).map_or(1.25, |(_, radius)| radius);
    let mut layers = Vec::new();
    if let Some(cloud) = &figure.cloud {
        layers.push(Layer {
            pairs: &cloud.all,
            style: (Mark::Disc, radius, CLOUD_GREY),
            meaning: "any other outcome".into(),
        });
        for (player, mark, radius) in [(1, Mark::Frame, radius + 1.0), (0, Mark::Disc, radius)] {
            let meaning = format!("what {} can reach against crossout", named.players[player]);
            layers.push(Layer {
                pairs: &cloud.deviations[player],
                style: (mark, radius, PLAYER_COLOURS[player]),
                meaning,
            });
        }
    }
    let style = if figure.frontier.len() <= 60 { (Mark::Ring, radius + 3.5, INK) } else { (Mark::Disc, 1.75, INK) };
    layers.push(Layer {
        pairs: &figure.frontier,
        style,
        meaning: "the frontier: neither can gain unless the other loses".into(),
    });
    let scores = [0, 1].map(|player| format!("{} {}", named.players[player], brief(&figure.crossout[player])));
    let meaning = format!("both play crossout: {}", scores.join(", "));
    layers.push(Layer {
        pairs: std::slice::from_ref(&figure.crossout),
        style: (Mark::Diamond, 7.0, CROSSOUT_YELLOW),
        meaning,
    });
    layers
}

fn description(named: &NamedDinner, figure: &Figure) -> String {
    let [a, b] = &figure.crossout;
    let players = &named.players;
    let verdict = if figure.frontier.contains(&figure.crossout) { "on" } else { "inside" };
    let frontier = counted(figure.frontier.len(), "score pair");
    format!(
        "{0}'s score against {1}'s. Crossout gives {0} {a} and {1} {b}, which is {verdict} the frontier of {frontier}.",
        players[0], players[1]
    )
}
