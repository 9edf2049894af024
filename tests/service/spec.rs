//! The OpenAPI document is current, and true of the service.

use serde_json::{Value, json};

use crate::harness::{PROGRAM, Server, command, run};

#[test]
fn the_committed_spec_is_the_served_and_the_printed_one() {
    let committed = std::fs::read("openapi/openapi.json").unwrap();
    let printed = run(command(PROGRAM).arg("openapi"), b"").stdout;
    assert!(printed == committed, "stale: run `cargo run -- openapi > openapi/openapi.json`");
    assert!(Server::start().get("/openapi.json").bytes == committed);
}

#[test]
fn every_example_works() {
    let server = Server::start();
    let (spec, mut examples) = (server.get("/openapi.json").ok(), 0);
    // The groups' examples need each other's tokens, so `.ci/every_route.py` runs them.
    for (path, item) in spec["paths"].as_object().unwrap().iter().filter(|(path, _)| !path.starts_with("/groups")) {
        for (media_type, content) in item["post"]["requestBody"]["content"].as_object().into_iter().flatten() {
            if content.get("example").is_none() {
                continue;
            }
            let body = content["example"].as_str().map_or_else(|| content["example"].to_string(), Into::into);
            let query = if path == "/division" && media_type.starts_with("text") { "?procedure=undercut" } else { "" };
            let answer = server.send("POST", &format!("{path}{query}"), &[("content-type", media_type)], body);
            assert_eq!(answer.status, 200, "{path}: {}", answer.text());
            assert!(item["post"]["responses"]["200"]["content"].get(answer.header("content-type").unwrap()).is_some());
            examples += 1;
        }
    }
    assert_eq!(examples, 44);
}

#[test]
fn every_word_of_an_enum_is_spelt_as_on_the_wire() {
    fn words(schema: &Value) -> Vec<&str> {
        match schema {
            Value::Object(fields) => {
                let own = schema["enum"].as_array().into_iter().flatten().filter_map(Value::as_str);
                own.chain(fields.values().flat_map(words)).collect()
            }
            Value::Array(items) => items.iter().flat_map(words).collect(),
            _ => Vec::new(),
        }
    }
    let spec = Server::start().get("/openapi.json").ok();
    assert_eq!(spec["components"]["schemas"]["Ties"]["enum"], json!(["reject", "break"]));
    assert_eq!(words(&spec).into_iter().find(|word| word.contains(char::is_uppercase)), None);
}

/// utoipa keeps one schema for each name, and drops the other with no word.
#[test]
fn no_two_types_have_one_name_in_the_spec() {
    fn gather(path: &std::path::Path, names: &mut Vec<String>) {
        if path.is_dir() {
            return path.read_dir().unwrap().for_each(|entry| gather(&entry.unwrap().path(), names));
        } else if path.extension().is_none_or(|ending| ending != "rs") {
            return;
        }
        let word = |text: &str| text.chars().take_while(|letter| letter.is_alphanumeric()).collect::<String>();
        let text = std::fs::read_to_string(path).unwrap();
        for derived in text.split("#[derive(").skip(1).filter(|rest| rest.lines().next().unwrap().contains("ToSchema"))
        {
            let start = ["struct ", "enum "].iter().filter_map(|kind| Some(derived.find(kind)? + kind.len())).min();
            let (attributes, name) = derived.split_at(start.unwrap());
            names.push(word(attributes.split_once("schema(as = ").map_or(name, |(_, renamed)| renamed)));
        }
        for keywords in text.split("\nkeywords! {\n").skip(1) {
            names.extend(keywords.lines().map(str::trim).find(|line| line.starts_with(char::is_alphabetic)).map(word));
        }
    }
    let mut names = Vec::new();
    gather("src".as_ref(), &mut names);
    names.retain(|name| !name.is_empty());
    names.sort();
    assert!(names.contains(&"Trade".into()) && names.contains(&"Fate".into()));
    assert_eq!(names.windows(2).find(|pair| pair[0] == pair[1]), None);
}
