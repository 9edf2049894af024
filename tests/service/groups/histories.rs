//! The rules as a state machine: seeded histories, held to a plain model of what each person has said and been shown.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use serde_json::{Value, json};

use super::Group;
use super::database::Database;
use crate::harness::Server;

#[derive(Default)]
struct Person {
    /// By item, what was last acknowledged.
    figures: BTreeMap<String, u32>,
    has_answered: bool,
    /// Every figure that she has ever sent.
    secrets: BTreeSet<u32>,
}

struct World<'a> {
    server: &'a Server,
    group: Group,
    money: &'static str,
    people: BTreeMap<String, Person>,
    /// By id. Those that are funds are not asked about.
    items: BTreeMap<String, Value>,
    has_deadline: bool,
    is_closed: bool,
    revision: u32,
    /// For new ids, and for figures that no sum is likely to be.
    count: u32,
}

impl World<'_> {
    fn body(&self) -> Value {
        let people: Vec<Value> = self.people.keys().map(|id| json!({"name": id})).collect();
        let deadline = self.has_deadline.then_some("2020-01-01T00:00:00Z");
        let estate = json!({"people": people, "items": self.items.values().collect::<Vec<_>>()});
        json!({"money": self.money, "estate": estate, "deadline": deadline, "revision": self.revision})
    }

    fn add_item(&mut self, rng: &mut Rng) {
        self.count += 1;
        let (id, kind) = (format!("item {:03}", self.count), rng.choice(["thing", "thing", "chore", "fund"]).unwrap());
        let amount = (kind == "fund" || self.money == "appraisals" || rng.bool()).then(|| 10 * rng.u32(..50));
        let count = (kind != "fund" && rng.u8(..4) == 0).then_some(2);
        self.items.insert(id.clone(), json!({"name": id, "kind": kind, "amount": amount, "count": count}));
    }

    fn join(&mut self, id: &str, invitation: &Value) {
        let joined = self.group.call(self.server, "POST /join", invitation.as_str().unwrap(), &Value::Null).ok();
        self.group.invitations.insert(id.into(), invitation.as_str().unwrap().into());
        self.group.tokens.insert(id.into(), joined["token"].as_str().unwrap().into());
    }

    fn answer(&mut self, id: &str, rng: &mut Rng) {
        let (is_draft, passes) = (rng.u8(..6) == 0, rng.u8(..8) == 0);
        let asked = self.items.iter().filter(|(_, item)| item["kind"] != "fund" && !passes);
        let figures: BTreeMap<String, u32> =
            asked.map(|(id, _)| (id.clone(), rng.u32(100_000_000..1_000_000_000))).collect();
        let body = if passes { json!({"pass": true}) } else { json!({"utilities": figures, "draft": is_draft}) };
        let answer = self.group.call(self.server, "PUT /values", &self.group.tokens[id], &body);
        if self.is_closed {
            assert!(answer.status == 409 || figures.is_empty(), "{}", answer.text());
            return;
        }
        answer.ok();
        let person = self.people.get_mut(id).unwrap();
        person.has_answered |= passes || !is_draft;
        person.secrets.extend(figures.values());
        person.figures = figures;
    }

    fn amend(&mut self, rng: &mut Rng) {
        let (person, item) =
            (rng.choice(self.people.keys()).cloned().unwrap(), rng.choice(self.items.keys()).cloned().unwrap());
        let step = rng.u8(..6);
        match step {
            0 => self.has_deadline ^= true,
            1 if self.items.len() > 1 => {
                self.items.remove(&item);
                self.people.values_mut().for_each(|person| _ = person.figures.remove(&item));
            }
            2 if self.people.len() > 2 => _ = self.people.remove(&person),
            3 => {
                self.count += 1;
                self.people.insert(format!("p{:03}", self.count), Person::default());
            }
            4 => self.items.get_mut(&item).unwrap()["description"] = json!(format!("as of {}", self.revision)),
            _ => self.add_item(rng),
        }
        let changed = self.group.call(self.server, "PUT", &self.group.organiser, &self.body()).ok();
        self.revision += 1;
        self.people.values_mut().for_each(|person| person.has_answered &= step == 0);
        for (id, invitation) in changed["invitations"].as_object().unwrap() {
            self.join(id, invitation);
        }
    }

    fn reset(&mut self, id: &str) {
        let old = self.group.tokens[id].clone();
        let reset = self.group.call(self.server, "POST /reset", &self.group.organiser, &json!({"player": id})).ok();
        self.group.view(self.server, &old).problem("not_found", &[]);
        self.join(id, &reset["invitation"]);
        // Whoever has the new link may be anybody.
        let earlier = std::mem::take(self.people.get_mut(id).unwrap());
        self.assert_hidden(&self.group.seen_by(self.server, id), &earlier.secrets);
    }

    fn close(&mut self, id: &str, has_notice_run: bool) {
        let silent: Vec<&String> = self.people.iter().filter(|(_, one)| !one.has_answered).map(|(id, _)| id).collect();
        let answer = self.group.call(self.server, "POST /close", &self.group.tokens[id], &Value::Null);
        self.is_closed = silent.is_empty() || self.has_deadline && has_notice_run && silent.len() < self.people.len();
        if self.is_closed {
            assert_eq!(answer.ok()["result"]["absent"], json!(silent));
        } else {
            answer.problem("not_all_answered", &[]);
        }
    }

    fn reopen(&mut self, id: &str) {
        let made =
            self.group.call(self.server, "POST /proposals", &self.group.tokens[id], &json!({"reopen": true})).json();
        for other in self.people.keys().filter(|other| *other != id) {
            assert_eq!(self.group.seen_by(self.server, other)["closed"], true);
            self.group
                .call(
                    self.server,
                    &format!("POST /proposals/{}/accept", made["number"]),
                    &self.group.tokens[other],
                    &Value::Null,
                )
                .ok();
        }
        (self.is_closed, self.revision) = (false, self.revision + 1);
        self.people.values_mut().for_each(|person| person.has_answered = false);
    }

    /// With bids, the figure of whoever got an item is public.
    fn assert_hidden(&self, view: &Value, secrets: &BTreeSet<u32>) {
        let text = view.to_string().replace(',', "");
        let has_result = view["closed"] == true || view["earlier_results"] != json!([]);
        let leak = secrets.iter().find(|figure| text.contains(&figure.to_string()));
        assert!(leak.is_none() || self.money == "bids" && has_result, "{leak:?} in {view}");
    }

    fn check(&self) {
        let answered: Vec<&String> = self.people.iter().filter(|(_, one)| one.has_answered).map(|(id, _)| id).collect();
        let strangers = [&self.group.organiser, &self.group.invitations[self.people.keys().next().unwrap()]];
        let viewers = self.people.keys().map(|id| (Some(id), &self.group.tokens[id]));
        for (id, token) in viewers.chain(strangers.map(|token| (None, token))) {
            let view = self.group.view(self.server, token).ok();
            assert_eq!(
                (&view["answered"], &view["closed"], &view["revision"]),
                (&json!(answered), &json!(self.is_closed), &json!(self.revision))
            );
            for (_, other) in self.people.iter().filter(|(other, _)| Some(*other) != id) {
                self.assert_hidden(&view, &other.secrets);
            }
            if let Some(own) = id.map(|id| &self.people[id]).filter(|_| !self.is_closed) {
                assert_eq!(*view["values"].get("utilities").unwrap_or(&json!({})), json!(own.figures));
            }
        }
        for (_, token) in self.group.tokens.iter().filter(|(id, _)| !self.people.contains_key(*id)) {
            self.group.view(self.server, token).problem("not_found", &[]);
        }
    }
}

#[test]
fn nothing_is_leaked_or_lost_and_no_result_comes_without_an_answer_or_notice() {
    let database = Database::new();
    let servers = [database.serve(), database.serve_with(&["--least-notice", "0"])];
    let mut closes = 0;
    for seed in 0..12 {
        let (rng, has_notice_run) = (&mut Rng::with_seed(seed), seed % 4 != 0);
        let server = &servers[usize::from(has_notice_run)];
        let mut world = World {
            server,
            group: Group::new(server),
            money: ["none", "appraisals", "bids"][seed as usize % 3],
            people: ["p000", "p001"].map(|id| (id.into(), Person::default())).into(),
            items: BTreeMap::new(),
            has_deadline: true,
            is_closed: false,
            revision: 1,
            count: 1,
        };
        (0..3).for_each(|_| world.add_item(rng));
        world.group = Group::of(server, &world.body()).joined(server);
        for _ in 0..30 {
            let id = rng.choice(world.people.keys()).cloned().unwrap();
            match rng.u8(..10) {
                0..5 => world.answer(&id, rng),
                _ if world.is_closed => world.reopen(&id),
                5 | 6 => world.amend(rng),
                7 => world.reset(&id),
                _ => {
                    world.close(&id, has_notice_run);
                    closes += usize::from(world.is_closed);
                }
            }
            world.check();
        }
    }
    assert!(closes > 15, "{closes}");
}
