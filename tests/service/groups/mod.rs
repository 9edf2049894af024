//! Groups. With `CROSSOUT_TEST_POSTGRES` set to a server's URL, the same tests run against PostgreSQL.

mod access;
mod apps;
mod changing;
mod crossing;
mod database;
mod durability;
mod histories;
mod languages;
mod life;
mod limits;
mod photos;
mod postgres;
mod storage;
mod turns;
mod waiting;
mod webhook;

use std::collections::BTreeMap;

use serde_json::{Value, json};

use crate::harness::{Answer, Server};

const PEOPLE: [&str; 3] = ["Annika", "Benedikt", "Cyprian"];
const ITEMS: [&str; 3] = ["farmhouse", "sailboat", "harpsichord"];
/// By person and item. No number is part of another, and none is a sum that the result shows.
const VALUES: [[i64; 3]; 3] = [[310_111, 20_222, 7_333], [290_444, 26_555, 6_666], [280_777, 18_888, 9_991]];

/// A group and the tokens that have been given out for it.
#[derive(Clone, serde::Serialize, serde::Deserialize)]
struct Group {
    id: String,
    organiser: String,
    invitations: BTreeMap<String, String>,
    #[serde(default)]
    tokens: BTreeMap<String, String>,
}

fn charter(terms: &Value) -> Value {
    json!({"title": "Grandfather's estate", "players": PEOPLE, "morsels": ITEMS, "terms": terms})
}

fn utilities(values: [i64; 3]) -> Value {
    json!(ITEMS.into_iter().zip(values).collect::<BTreeMap<_, _>>())
}

impl Group {
    fn of(server: &Server, charter: &Value) -> Self {
        let made = server.post("/groups", charter.to_string());
        assert_eq!(made.status, 201, "{}", made.text());
        serde_json::from_slice(&made.bytes).unwrap()
    }

    /// The three people, who settle by bids.
    fn new(server: &Server) -> Self {
        Self::of(server, &charter(&json!({"money": "bids"})))
    }

    /// `route` is a method and what follows the id, such as `PUT /values`.
    fn call(&self, server: &Server, route: &str, token: &str, body: &Value) -> Answer {
        let (method, rest) = route.split_once(' ').unwrap_or((route, ""));
        let body = if body.is_null() { String::new() } else { body.to_string() };
        let answer = server.send(method, &format!("/groups/{}{rest}", self.id), &[("group-token", token)], body);
        assert_eq!(answer.header("cache-control"), Some("no-store"));
        answer
    }

    fn joined(mut self, server: &Server) -> Self {
        for (name, invitation) in &self.invitations {
            let joined = self.call(server, "POST /join", invitation, &Value::Null).ok();
            assert_eq!(joined["player"], *name);
            self.tokens.insert(name.clone(), joined["token"].as_str().unwrap().into());
        }
        self
    }

    fn put(&self, server: &Server, name: &str, values: [i64; 3]) -> Answer {
        self.call(server, "PUT /values", &self.tokens[name], &json!({"utilities": utilities(values)}))
    }

    fn answered(self, server: &Server) -> Self {
        let group = self.joined(server);
        for (name, values) in PEOPLE.into_iter().zip(VALUES) {
            group.put(server, name, values).ok();
        }
        group
    }

    fn close(&self, server: &Server) -> Answer {
        self.call(server, "POST /close", &self.organiser, &Value::Null)
    }

    fn view(&self, server: &Server, token: &str) -> Answer {
        self.call(server, "GET", token, &Value::Null)
    }

    fn seen_by(&self, server: &Server, name: &str) -> Value {
        self.view(server, &self.tokens[name]).ok()
    }

    fn erase(&self, server: &Server) -> Answer {
        self.call(server, "DELETE", &self.organiser, &Value::Null)
    }

    fn all_tokens(&self) -> impl Iterator<Item = &String> {
        self.invitations.values().chain(self.tokens.values()).chain([&self.organiser])
    }
}
