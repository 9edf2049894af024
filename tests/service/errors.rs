//! Bad input gets a problem that says where it is and how to mend it.

use serde_json::json;

use crate::harness::{DINNER, Server, dinner_of, gzip, utf16};

#[test]
fn a_problem_has_the_shape_of_the_contract() {
    let body = r#"{"morsels":[{"name":"lamp","utilities":[5,1]},{"name":"rug","utilities":[5.0,2]}]}"#;
    let detail = r#"Alice values "lamp" and "rug" equally (5). Give them different utilities, or set "ties": "break"."#;
    let expected = json!({
        "type": "/problems/tied_utilities", "title": "Tied utilities", "status": 422, "code": "tied_utilities",
        "detail": detail, "errors": [{"pointer": "#/morsels/1/utilities/0", "detail": detail}],
    });
    let server = Server::start();
    assert_eq!(server.post("/crossout", body).problem("tied_utilities", &[]), expected);
    assert!(server.get("/problems/tied_utilities").text().contains("equilibrium is not unique"));
}

/// Each line is a route, a body, a code, the one fault's pointer, and words that its detail has.
const FAULTS: &str = r#"
/crossout | [[1,2]] | invalid_request | # | Expected a dinner
/crossout | {"dinner":{}} | invalid_request | #/dinner | the dinner itself
/crossout | {"morsels":[[1,2],[3,4,5]]} | invalid_request | #/morsels/1 | but found 3
/crossout | {} | invalid_request | # | exactly one of
/crossout | {"morsels":[],"rankings":{}} | invalid_request | # | found "morsels" and "rankings"
/crossout | {"morsles":[]} | invalid_request | #/morsles | Did you mean "morsels"?
/crossout | {"morsels":[],"a/b~ é":1} | invalid_request | #/a~1b~0%20%C3%A9 | There is no field
/crossout | {"morsels":[],"first":null,"first":"Bob"} | invalid_request | #/first | given twice
/crossout | {"morsels":{}} | invalid_request | #/morsels | found an object
/crossout | {"morsels":[[1,"2"]]} | invalid_request | #/morsels/0/1 | without the quotes
/crossout | {"morsels":[[1,null]]} | invalid_request | #/morsels/0/1 | found null
/crossout | {"morsels":[[1],[2,3]]} | invalid_request | #/morsels/0 | but found 1
/crossout | {"morsels":[[1,2,3]]} | invalid_request | #/morsels/0 | "players"
/crossout | {"morsels":[[1,2],7]} | invalid_request | #/morsels/1 | Expected a morsel
/crossout | {"morsels":[[1,2],{"name":"a","utilities":[2,1]}]} | invalid_request | #/morsels/1 | Name all of them
/crossout | {"morsels":[{"name":"a","utilities":[2,1]},[1,2]]} | invalid_request | #/morsels/1 | Name all of them
/crossout | {"morsels":[{"name":"a"}]} | invalid_request | #/morsels/0 | "utilities" is missing
/crossout | {"morsels":[{"name":" ","utilities":[1,2]}]} | invalid_request | #/morsels/0/name | blank
/crossout | {"morsels":[{"name":"a","utilities":[1,2]},{"name":"\u0061","utilities":[2,1]}]} | invalid_request | #/morsels/1/name | Two morsels are called "a"
/crossout | {"morsels":[],"players":["A","A"]} | invalid_request | #/players/1 | Two players
/crossout | {"morsels":[],"players":["A"]} | invalid_request | #/players | at least two
/crossout | {"morsels":[[1,2,3]],"players":["A","B","C"]} | invalid_request | #/players | /equilibrium
/crossout | {"morsels":[],"first":"bob"} | invalid_request | #/first | Did you mean "Bob"?
/crossout | {"morsels":[],"order":"snek"} | invalid_request | #/order | "snake"
/crossout | {"morsels":[],"order":[]} | invalid_request | #/order | empty
/crossout | {"morsels":[],"order":["Bob","Eve"]} | invalid_request | #/order/1 | no person "Eve"
/crossout | {"morsels":[],"order":["Bob"],"first":"Bob"} | invalid_request | #/first | Remove "first"
/crossout | {"morsels":[],"ties":true} | invalid_request | #/ties | found true
/crossout | {"morsels":[],"default_utility":0} | invalid_request | #/default_utility | Remove it
/crossout | {"morsels":[],"weights":[1,0,0,1]} | invalid_request | #/weights | found a list
/crossout | {"morsels":[],"weights":{"alpha":1}} | invalid_request | #/weights/alpha | "alpha_a"
/crossout | {"morsels":[],"weights":{"beta_b":0}} | invalid_weights | #/weights | Bob cares for nothing
/crossout | {"morsels":[[1,2],[1,3]],"weights":{"beta_a":1}} | tied_utilities | #/morsels/1/0 | morsel 0 and morsel 1
/crossout | {"valuations":{"A":{"x":1,"y":1},"B":{"x":1,"y":2}}} | tied_utilities | #/valuations/A/y | "x" and "y"
/crossout | {"valuations":{"A":{"x":1},"A":{"x":2}}} | invalid_request | #/valuations/A | given twice
/crossout | {"valuations":{"A":{"x":null},"B":{"x":1}}} | invalid_request | #/valuations/A | A gives no utility for "x"
/crossout | {"valuations":{"A":[1,2],"B":[1]}} | invalid_request | #/valuations/B | morsel 1
/crossout | {"valuations":{"A":[1],"B":{"x":1}}} | invalid_request | #/valuations/B | one form
/crossout | {"valuations":{"A":[1],"B":[1],"C":[1]},"players":["A","B"]} | invalid_request | #/players | C is in
/crossout | {"rankings":{"A":["x","x"],"B":["x"]}} | invalid_request | #/rankings/A/1 | "x" twice
/crossout | {"rankings":{"A":["x","y"],"B":["x"]}} | invalid_request | #/rankings/B | B does not rank "y"
/crossout | {"morsels":[[1,1e101]]} | limit_exceeded | #/morsels/0/1 | 1e100
/crossout | {"rankings":{"A":["x",["y","x"]],"B":["x","y"]}} | invalid_request | #/rankings/A/1 | "x" twice
/crossout | {"rankings":{"A":["é","e\u0301"],"B":["é"]}} | invalid_request | #/rankings/A/1 | twice
/crossout | {"morsels":[[1,2]],"copies":{"0":2}} | invalid_request | #/copies | by name
/crossout | {"rankings":{"A":["chair"],"B":["chair"]},"copies":{"chiar":2}} | invalid_request | #/copies/chiar | Did you mean "chair"?
/crossout | {"rankings":{"A":["x"],"B":["x"]},"copies":{"x":0}} | invalid_request | #/copies/x | 1 or more
/crossout | {"rankings":{"A":["x"],"B":["x"]},"copies":{"x":1e30}} | limit_exceeded | #/copies/x | 1000000 morsels
/crossout | {"rankings":{"A":["x #2","x"],"B":["x","x #2"]},"copies":{"x":2}} | invalid_request | #/copies/x | Two morsels
/crossout | {"valuations":{"A":{"x":1,"y":1},"B":{"x":1,"y":2}},"copies":{"x":3}} | tied_utilities | #/valuations/A/y | "x #3" and "y"
/crossout | {"rankings":{"A":["x"],"B":["x"]},"appraisals":{"y":1}} | invalid_request | #/appraisals/y | no morsel
/crossout | {"rankings":{"A":["x"],"B":["x"]},"kept":{"A":["x"]}} | invalid_request | #/kept | /settlement
/dinner | {"rankings":{"A":["x"],"B":["x"]},"kept":{"A":["x"],"B":["x"]}} | invalid_request | #/kept/B/0 | A keeps this
/crossout?scale=ranks | {"morsels":[]} | invalid_request | #/scale | for tables
/crossout/batch | {"dinner":[],"dinners":[]} | invalid_request | #/dinner | "dinners"
/advice | {"eaten":[]} | invalid_request | # | "dinner" is missing
/advice | {"dinner":{"morsels":[[1,2]]},"eaten":[1]} | invalid_request | #/eaten/0 | 1 morsel, counted from 0
/advice | {"dinner":{"morsels":[[1,2]]},"eaten":[-1]} | invalid_request | #/eaten/0 | found -1
/advice | {"dinner":{"morsels":[[1,2]]},"eaten":["x"]} | invalid_request | #/eaten/0 | no names
/advice | {"dinner":{"rankings":{"A":["piano"],"B":["piano"]}},"eaten":["paino"]} | invalid_request | #/eaten/0 | Did you mean "piano"?
/advice | {"dinner":{"rankings":{"A":[],"B":[],"C":[]}},"opponent":"crossout"} | invalid_request | #/opponent | "equilibrium"
/advice/uncertain | {"beliefs":[]} | invalid_request | #/beliefs | at least one
/advice/uncertain | {"beliefs":[{"dinner":{"morsels":[]},"weight":0}]} | invalid_request | #/beliefs/0/weight | above 0
/advice/uncertain | {"beliefs":[{"dinner":{"morsels":[],"weights":{"beta_a":1}}}]} | invalid_request | #/beliefs/0/dinner/weights | Remove
/advice/uncertain | {"beliefs":[{"dinner":{"rankings":{"A":[],"B":[],"C":[]}}}]} | invalid_request | #/beliefs/0/dinner/rankings | two players
/advice/uncertain | {"beliefs":[{"dinner":{"morsels":[]}},{"dinner":{"morsels":[],"players":["A","B"]}}]} | invalid_request | #/beliefs/1/dinner/players | "Alice" and "Bob"
/advice/uncertain | {"beliefs":[{"dinner":{"morsels":[]}},{"dinner":{"morsels":[[1,2]]}}]} | invalid_request | #/beliefs/1/dinner | 0 morsels
/advice/uncertain | {"beliefs":[{"dinner":{"rankings":{"A":["x"],"B":["x"]}}},{"dinner":{"rankings":{"A":["y"],"B":["y"]}}}]} | invalid_request | #/beliefs/1/dinner | has "x"
/advice/uncertain | {"beliefs":[{"dinner":{"morsels":[[1,2]]}},{"dinner":{"morsels":[[1,2]],"first":"Alice"}}]} | invalid_request | #/beliefs/1/dinner/order | turns differ
/advice/uncertain | {"beliefs":[{"dinner":{"morsels":[[1,2]]}},{"dinner":{"morsels":[[1,3]]}}]} | invalid_request | #/beliefs/1/dinner | morsel 0 is worth 2 to "Bob"
/play | {"dinner":{"morsels":[]},"strategies":{"Bob":"gredy"}} | invalid_request | #/strategies/Bob | Did you mean "greedy"?
/play | {"dinner":{"morsels":[]},"strategies":{"Eve":"greedy"}} | invalid_request | #/strategies/Eve | no person
/play | {"dinner":{"rankings":{"A":[],"B":[],"C":[]}},"strategies":{"A":"spiteful"}} | invalid_request | #/strategies/A | two players
/analysis | {"dinner":{"morsels":[[1,2],[2,1]]},"bundles":{"Alice":[0]}} | invalid_request | #/bundles | No bundle has morsel 1
/analysis | {"dinner":{"morsels":[[1,2]]},"bundles":{"Alice":[0],"Bob":[0]}} | invalid_request | #/bundles/Bob/0 | given twice
/analysis | {"dinner":{"rankings":{"A":[],"B":[],"C":[]}}} | invalid_request | #/bundles | /equilibrium
/outcomes/plot | {"dinner":{"morsels":[]},"cloud":true} | invalid_request | #/cloud | no field
/division | {"dinner":{"morsels":[[1,-2]]},"procedure":"leximin"} | invalid_request | #/dinner/morsels/0/1 | "contested_pile"
/division | {"dinner":{"morsels":[[1,0]]},"procedure":"adjusted_winner"} | invalid_request | #/dinner | Bob's total is 0. Use "undercut"
/division | {"dinner":{"morsels":[],"weights":{}},"procedure":"undercut"} | invalid_request | #/dinner/weights | /crossout
/division | {"dinner":{"morsels":[],"order":"snake"},"procedure":"undercut"} | invalid_request | #/dinner/order | Remove it
/division | {"dinner":{"morsels":[],"first":"Bob"},"procedure":"leximin"} | invalid_request | #/dinner/first | Nobody goes first
/division | {"dinner":{"rankings":{"A":[],"B":[],"C":[]}},"procedure":"undercut"} | invalid_request | #/procedure | "envy_cycle", "max_nash_welfare"
/equilibrium | {"dinner":{"morsels":[]},"discount":0} | invalid_request | #/discount | above 0
/equilibrium | {"dinner":{"morsels":[]},"turns":1.5} | invalid_request | #/turns | whole number
/equilibrium | {"dinner":{"morsels":[]},"discount":0.5,"motive":"gallant"} | invalid_request | #/motive | plain game
/equilibrium | {"dinner":{"morsels":[[1,2]]},"requires":[{"morsel":0,"after":[0]}]} | invalid_request | #/requires | morsel 0 waits for morsel 0
/equilibrium | {"dinner":{"morsels":[[1,2]]},"requires":[{"morsel":0,"after":[4]}]} | invalid_request | #/requires/0/after/0 | no morsel 4
/equilibrium | {"dinner":{"rankings":{"A":[],"B":[],"C":[]},"order":"thue_morse"}} | invalid_request | #/dinner/order | two players
/equilibrium | {"dinner":{"rankings":{"A":[],"B":[],"C":[]},"weights":{}}} | invalid_weights | #/dinner/weights | two players
"#;

#[test]
fn each_fault_is_pointed_at() {
    let server = Server::start();
    for line in FAULTS.trim().lines() {
        let [route, body, code, pointer, words] = line.split(" | ").collect::<Vec<_>>()[..] else { panic!("{line}") };
        assert_eq!(server.post(route, body).pointers(code, &[words]), [pointer], "{line}");
    }
}

#[test]
fn several_faults_come_at_once_up_to_a_cap() {
    let server = Server::start();
    let body = r#"{"morsels":[[1,"x"],[3],[true,4]],"first":"Eve","tie":"break"}"#;
    let pointers = server.post("/crossout", body).pointers("invalid_request", &["5 faults"]);
    assert_eq!(pointers, ["#/morsels/0/1", "#/morsels/2/0", "#/tie", "#/morsels/1", "#/first"]);
    let many = dinner_of(5000, "", |_| "[null,1]".into());
    assert_eq!(server.post("/crossout", many).pointers("invalid_request", &["more than 20"]).len(), 20);
}

#[test]
fn a_misspelt_morsel_is_matched_with_its_twin() {
    let body = r#"{"valuations":{"Ann":{"piano":1,"rug":2},"Ben":{"Piano ":1,"rug":2}}}"#;
    Server::start()
        .post("/crossout", body)
        .problem("invalid_request", &[r#"Ben gives no utility for "piano". Did you mean "Piano ""#]);
}

#[test]
fn broken_syntax_is_placed_and_explained() {
    let server = Server::start();
    for (body, words) in [
        (&b""[..], "empty"),
        (b"{\"morsels\":[[1,2],\n  [NaN,1]]}", "line 2, column 4"),
        ("{\"é\":[Infinity]}".as_bytes(), "column 7: expected value. JSON has no NaN"),
        (b"{\"morsels\":[[1,2],]}", "Remove the comma"),
        (b"{'morsels':[]}", "double quotes"),
        (b"// mine\n{}", "no comments"),
        (b"'{morsels:[]}'", "shell"),
        (b"{\"morsels\":[]} {}", "trailing characters"),
        (b"{\"morsels\":[[1,2]", "stops before"),
        (b"Item,Ann,Ben\nRug,1,2", "text/csv"),
        (b"{\n\"players\":[\"Zo\xEB\"]}", "not valid UTF-8 at line 2, column 15"),
    ] {
        server.post("/crossout", body).problem("malformed_body", &[words]);
    }
}

#[test]
fn json_is_read_however_it_is_encoded() {
    let server = Server::start();
    let body = r#"{"morsels":[[1,2]],"players":["Zoë","Al"],"order":null}"#;
    let (expected, marked) = (server.post("/crossout", body).ok(), format!("\u{FEFF}{body}"));
    for text in [body, &marked] {
        for bytes in [text.into(), utf16(text, u16::to_le_bytes), utf16(text, u16::to_be_bytes)] {
            assert_eq!(server.post("/crossout", bytes).ok(), expected);
        }
    }
    let latin: Vec<u8> = body.chars().map(|c| c as u8).collect();
    assert_eq!(
        server.send("POST", "/crossout", &[("content-type", "application/json; charset=ISO-8859-1")], latin).ok(),
        expected
    );
}

#[test]
fn the_frameworks_own_errors_are_problems_too() {
    let server = Server::start();
    server.post("/crosout", DINNER).problem("not_found", &[r#"Did you mean "/crossout"?"#]);
    for path in ["/problems/nothing", "/problems/%FF", "/docs/nothing.js", "/assets/"] {
        server.get(path).problem("not_found", &[]);
    }
    for (method, path, allowed) in
        [("GET", "/crossout", "POST"), ("POST", "/", "GET,HEAD"), ("PUT", "/livez", "GET,HEAD")]
    {
        let answer = server.send(method, path, &[], "");
        answer.problem("method_not_allowed", &[method]);
        assert_eq!(answer.header("allow"), Some(allowed));
    }
    server
        .send("POST", "/crossout", &[("content-encoding", "br")], DINNER)
        .problem("unsupported_media_type", &["gzip"]);
    server.send("POST", "/crossout", &[("content-encoding", "gzip")], DINNER).problem("malformed_body", &["gzip"]);
    server
        .post("/crossout", "------x\r\nContent-Disposition: form-data; name=f")
        .problem("unsupported_media_type", &["boundary"]);
    let packed = gzip(DINNER.as_bytes());
    for broken in [&packed[..packed.len() - 1], &packed[..12], &[]] {
        server.send("POST", "/crossout", &[("content-encoding", "gzip")], broken).problem("malformed_body", &["gzip"]);
    }
    server.table("/crossout/batch", "Item,Ann,Ben").problem("unsupported_media_type", &["/dinner"]);
}
