//! What the product is measured against: `plain`, and `floor`.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use axum::body::Bytes;
use axum::extract::DefaultBodyLimit;
use axum::response::{IntoResponse, Response};
use axum::routing::post;
use axum::serve::ListenerExt;
use axum::{Json, Router};
use serde::{Deserialize, Serialize};

const PLAYERS: [&str; 2] = ["Alice", "Bob"];

#[derive(Deserialize)]
struct Dinner<M> {
    morsels: Vec<M>,
}

#[derive(Deserialize)]
struct Named {
    name: String,
    utilities: [f64; 2],
}

#[derive(Serialize)]
struct Move<L> {
    turn: usize,
    player: &'static str,
    morsel: L,
    utility: f64,
}

#[derive(Serialize)]
struct Solution<L> {
    players: [&'static str; 2],
    sequence: Vec<L>,
    moves: Vec<Move<L>>,
    bundles: BTreeMap<&'static str, Vec<L>>,
    scores: BTreeMap<&'static str, f64>,
    ties_broken: bool,
}

async fn plain(Json(Dinner { morsels }): Json<Dinner<[f64; 2]>>) -> Response {
    Json(solve(&morsels, |morsel| morsel)).into_response()
}

/// It borrows the names, and does not check that they differ.
async fn plain_named(Json(Dinner { morsels }): Json<Dinner<Named>>) -> Response {
    let utilities: Vec<_> = morsels.iter().map(|morsel| morsel.utilities).collect();
    Json(solve(&utilities, |morsel| morsels[morsel].name.as_str())).into_response()
}

/// What a competent programmer would write first.
fn solve<L>(morsels: &[[f64; 2]], label: impl Fn(usize) -> L) -> Solution<L> {
    let orders = [0, 1].map(|player| {
        let mut order: Vec<usize> = (0..morsels.len()).collect();
        order.sort_unstable_by(|&x, &y| morsels[x][player].total_cmp(&morsels[y][player]));
        order
    });
    let is_tied =
        |player: usize| orders[player].windows(2).any(|pair| morsels[pair[0]][player] >= morsels[pair[1]][player]);
    let ties_broken = is_tied(0) || is_tied(1);

    let (mut crossed, mut cursors) = (vec![false; morsels.len()], [0, 0]);
    let mut sequence = Vec::with_capacity(morsels.len());
    for crosser in (0..morsels.len()).map(|step| step % 2) {
        while crossed[orders[crosser][cursors[crosser]]] {
            cursors[crosser] += 1;
        }
        crossed[orders[crosser][cursors[crosser]]] = true;
        sequence.push(orders[crosser][cursors[crosser]]);
    }

    let (mut bundles, mut scores) = ([Vec::new(), Vec::new()], [0.0, 0.0]);
    let mut moves = Vec::with_capacity(morsels.len());
    for (step, &morsel) in sequence.iter().enumerate().rev() {
        let eater = 1 - step % 2;
        bundles[eater].push(label(morsel));
        scores[eater] += morsels[morsel][eater];
        moves.push(Move {
            turn: moves.len() + 1,
            player: PLAYERS[eater],
            morsel: label(morsel),
            utility: morsels[morsel][eater],
        });
    }
    let (bundles, scores) = (PLAYERS.into_iter().zip(bundles).collect(), PLAYERS.into_iter().zip(scores).collect());
    Solution {
        players: PLAYERS,
        sequence: sequence.into_iter().map(label).collect(),
        moves,
        bundles,
        scores,
        ties_broken,
    }
}

/// Reads the body, and returns as many ready-made bytes as the product would.
async fn floor(_: Bytes) -> Bytes {
    static ANSWER: OnceLock<Bytes> = OnceLock::new();
    ANSWER.get_or_init(|| vec![b'0'; std::env::var("FLOOR_BYTES").unwrap().parse().unwrap()].into()).clone()
}

#[tokio::main]
pub(crate) async fn serve(reference: &str, port: u16) {
    let handler = match reference {
        "plain" => post(plain),
        "plain-named" => post(plain_named),
        _ => post(floor),
    };
    let router = Router::new().route("/crossout", handler).layer(DefaultBodyLimit::disable());
    let listener = tokio::net::TcpListener::bind(("127.0.0.1", port)).await.unwrap();
    axum::serve(listener.tap_io(|stream| stream.set_nodelay(true).unwrap()), router).await.unwrap();
}
