//! The agreement, in each of its forms.

use std::io::Cursor;

use calamine::{Data, Reader, Xlsx};
use serde_json::json;

use crate::harness::Server;
use crate::settlement::settle;

const XLSX: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const SHEET: &str = "Item,Qty,Fetches,Marek's value,Anna's value\nHouse,1,,320000,300000\nLoan,1,,-100000,-100000\n\
                     Chair,4,,10,50\nBoat,1,4000,0,10\nTotal,,,220040,200210\n";
const QUERY: &str = "money=bids&copies=Qty&sale=Fetches&together=Loan+with+House&cash_limits=Marek%27s+value:50000,Anna%27s+value:0&\
                     title=Mill+Lane&currency=%E2%82%AC&due=2027-03-01&remarks=Anna+has+the+keys.";
/// The house and its loan come to 220,000 for Marek, who pays 50,000. Anna has that, the boat's 4,000 and the chairs' 200.
const CLAUSES: [&str; 11] = [
    "Mill Lane",
    "Marek and Anna agree to divide",
    "Their shares are equal.",
    "Anna receives €4,000 from the sale.",
    "Marek pays Anna €50,000.",
    "Payment is due by 1 March 2027.",
    "a shortfall of €57,900 for Anna",
    "the money is worked out again with the real price",
    "Anna has the keys.",
    "Left out row 6",
    "not legal or tax advice",
];

fn fetch(server: &Server, accept: &str) -> crate::harness::Answer {
    server.send("POST", &format!("/settlement?{QUERY}"), &[("content-type", "text/csv"), ("accept", accept)], SHEET)
}

fn cells(workbook: Vec<u8>, sheet: &str) -> Vec<Data> {
    let range = Xlsx::new(Cursor::new(workbook)).unwrap().worksheet_range(sheet).unwrap();
    range.used_cells().map(|(.., cell)| cell.clone()).collect()
}

#[test]
fn every_form_has_every_clause_and_the_command_writes_the_same() {
    let server = Server::start();
    let flags: Vec<String> = form_urlencoded::parse(QUERY.as_bytes())
        .map(|(name, value)| format!("--{}={value}", name.replace('_', "-")))
        .collect();
    for (ending, accept) in [("txt", ""), ("html", "text/html"), ("csv", "text/csv"), ("xlsx", XLSX)] {
        let path = std::env::temp_dir().join(format!("crossout-agreement-{}.{ending}", std::process::id()));
        let arguments: Vec<&str> =
            flags.iter().map(String::as_str).chain(["--output", path.to_str().unwrap()]).collect();
        let (code, _, message) = settle(&arguments, SHEET);
        assert_eq!(code, 0, "{message}");
        assert!(settle(&arguments, SHEET).2.contains("it exists"));
        let file = std::fs::read(&path).unwrap();
        std::fs::remove_file(&path).unwrap();
        assert!(accept.is_empty() || fetch(&server, accept).bytes == file);

        let text = match ending {
            "xlsx" => cells(file, "Agreement").iter().map(Data::to_string).collect::<Vec<_>>().join(" "),
            _ => String::from_utf8(file).unwrap(),
        };
        let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        assert_eq!(CLAUSES.iter().find(|clause| !text.contains(*clause)), None, "{text}");
        assert!(ending == "csv" || text.contains("4 × Chair") && text.contains("Things less debts"), "{text}");
    }
    assert!(cells(fetch(&server, XLSX).bytes, "Figures").contains(&Data::Float(57_900.0)));
    assert!(settle(&["--output", "a.pdf"], SHEET).2.contains("print the .html"));
}

#[test]
fn accept_is_honoured_with_its_wildcards_and_weights() {
    let server = Server::start();
    for (accept, answered) in [
        ("*/*", "application/json"),
        ("text/*", "text/csv"),
        ("text/*, text/html", "text/html"),
        ("text/csv;q=0.1, */*", "application/json"),
        ("application/json;q=0, */*", "text/csv"),
        ("application/*;q=0.2, TEXT/HTML;q=0.3", "text/html"),
        ("application/json, text/plain, */*", "application/json"),
        ("text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2", "application/json"),
        ("image/png", "application/json"),
    ] {
        assert!(fetch(&server, accept).header("content-type").unwrap().starts_with(answered), "{accept}");
    }
}

#[test]
fn nothing_that_steers_a_screen_reaches_any_form() {
    const STEERING: [char; 6] = ['\0', '\u{1b}', '\u{7f}', '\u{9b}', '\u{202E}', '\u{2067}'];
    let server = Server::start();
    let name = |lead: &str| format!("{lead}{}z", String::from_iter(STEERING));
    let dinner = json!({"valuations": {name("Ann"): {name("rug"): 4}, "Ben": {name("rug"): 1}}});
    for body in [json!({"money": "bids", "dinner": dinner}), json!({"title": name("A"), "dinner": dinner})] {
        let post = |accept| server.send("POST", "/settlement", &[("accept", accept)], body.to_string());
        let sheet = |name| cells(post(XLSX).bytes, name).iter().map(Data::to_string).collect::<String>();
        for text in [post("text/csv").text(), post("text/html").text(), sheet("Agreement"), sheet("Figures")] {
            assert!(!text.contains(STEERING) && text.contains("rug\u{FFFD}"), "{text:?}");
        }
    }
}

#[test]
fn users_text_stays_text_in_every_form() {
    let (server, item, family) = (Server::start(), "x;=3+3;y\n@z <script>", "👨‍👩‍👧 box");
    let dinner = json!({"valuations": {"Ann\r\nLee": {item: 4, family: 1}, "דוד": {item: 1, family: 2}}});
    let post = |accept| {
        server.send(
            "POST",
            "/settlement",
            &[("accept", accept)],
            json!({"money": "bids", "dinner": dinner}).to_string(),
        )
    };
    assert!(post("text/csv").text().contains("\"x;'=3+3;y\n'@z <script>\""));
    let page = post("text/html");
    assert!(page.header("content-security-policy").unwrap().starts_with("default-src 'none'"));
    assert!(page.text().contains("y @z &lt;script&gt;") && page.text().contains("Ann Lee pays \u{2068}דוד\u{2069} 1."));
    assert!(cells(post(XLSX).bytes, "Figures").contains(&Data::String(item.into())));

    // Two columns wide, so the figures line up.
    let text = settle(&["--money", "bids"], &dinner.to_string()).1;
    assert!(
        text.contains(&format!("{family} (highest bid){}2\n", " ".repeat(50))) && text.contains("Ann Lee pays"),
        "{text}"
    );
}
