//! The SVG routes, read by an XML parser. The browser tests check that no texts overlap.

use roxmltree::Document;
use serde_json::json;

use crate::harness::{Answer, Server, large_dinner};

/// Each text with its position.
fn texts(answer: &Answer) -> Vec<(String, f64, f64)> {
    assert_eq!((answer.status, answer.header("content-type")), (200, Some("image/svg+xml")), "{}", answer.text());
    let source = answer.text();
    let document = Document::parse(&source).unwrap();
    let tags: Vec<_> =
        document.descendants().filter(roxmltree::Node::is_element).map(|node| node.tag_name().name()).collect();
    assert_eq!(tags[..3], ["svg", "title", "desc"]);
    assert!(tags[3..].iter().all(|tag| ["rect", "text", "path", "polyline"].contains(tag)), "{tags:?}");
    assert!(!source.contains("NaN") && !source.contains("inf"));
    let place = |node: roxmltree::Node, name| node.attribute(name).unwrap().parse().unwrap();
    document
        .descendants()
        .filter(|node| node.has_tag_name("text"))
        .map(|node| (node.text().unwrap_or("").into(), place(node, "x"), place(node, "y")))
        .collect()
}

#[test]
fn the_board_has_the_labels_of_the_papers_figure() {
    let texts = texts(
        &Server::start().post("/crossout/board", r#"{"morsels":[[1,8],[2,3],[3,6],[4,4],[5,1],[6,2],[7,5],[8,7]]}"#),
    );
    let find = |label: &str| texts.iter().find(|text| text.0 == label).unwrap();
    let mut across: Vec<_> = texts.iter().filter(|text| (text.2 - find("A1").2).abs() < 1.0).collect();
    let mut up: Vec<_> = texts.iter().filter(|text| (text.1 - find("B2").1).abs() < 1.0).collect();
    across.sort_by(|one, other| one.1.total_cmp(&other.1));
    up.sort_by(|one, other| other.2.total_cmp(&one.2));
    assert_eq!(across.iter().map(|text| &text.0).collect::<Vec<_>>(), ["1", "3", "5", "A3", "A7", "A5", "7", "A1"]);
    assert_eq!(up.iter().map(|text| &text.0).collect::<Vec<_>>(), ["2", "4", "B6", "6", "B2", "B4", "8", "B8"]);
}

#[test]
fn a_name_with_markup_stays_text() {
    let (server, name) = (Server::start(), "</text><script>&amp;]]>");
    let dinner = json!({"players": [name, "bell\u{7}\u{FFFF}"], "morsels": [{"name": name, "utilities": [1, 2]}]});
    assert!(texts(&server.post("/crossout/board", dinner.to_string())).iter().any(|text| text.0 == name));
    assert!(
        texts(&server.post("/outcomes/plot", json!({"dinner": dinner}).to_string()))
            .iter()
            .any(|text| text.0.contains(name))
    );
}

#[test]
fn odd_dinners_are_drawn() {
    let server = Server::start();
    for morsels in
        ["[]", "[[0,0]]", "[[1e100,-1e-100],[1e-100,-1e100],[3,4]]", "[[9007199254740993,1],[9007199254740992,2]]"]
    {
        let dinner = format!(r#"{{"morsels":{morsels},"weights":{{"beta_a":1e100}}}}"#);
        assert!(texts(&server.post("/crossout/board", &dinner)).len() > 4);
        assert!(texts(&server.post("/outcomes/plot", format!(r#"{{"dinner":{dinner}}}"#))).len() > 8);
    }
    assert!(texts(&server.post("/crossout/board", large_dinner(200))).len() > 1000);
    server.post("/crossout/board", large_dinner(201)).problem("limit_exceeded", &["200"]);
}
