//! What a plan makes of a sheet.

use std::collections::{HashMap, HashSet};

use super::cells::Figure;
use super::gather::Gathered;
use super::items::{Made, Making};
use super::line::Line;
use super::plan::{Role, RowKind, RowRef, SheetPlan};
use super::remarks::{Remarks, Site, Unused, all_said, said};
use super::tabs::{Tab, View};
use crate::Decimal;
use crate::input::estate::{EstateBody, Kind, PersonBody};
use crate::input::json::Number;
use crate::input::names::{MAX_NAME, normal};
use crate::input::options::WHOLE_WITHIN;
use crate::input::table::number::{Entitlement, is_number};
use crate::input::table::survey::{MAX_POINTS, spend_alike};
use crate::input::{Money, Name, Reader};
use crate::language::message;
use crate::problem::{Code, Place, Problem};
use crossout_core::internal::MAX_PLAYERS;

/// People's values are sums like the amounts beside them if they are at least one part in so many of those.
const ALIKE_WITHIN: f64 = 20.0;

pub(crate) struct Proposal {
    pub(crate) tabs: Vec<Tab>,
    pub(crate) plan: SheetPlan,
    pub(crate) outcome: Outcome,
}

pub(crate) struct Outcome {
    pub(crate) estate: EstateBody,
    /// By item, where it stands in the sheet.
    pub(super) sites: Vec<Site>,
    /// By item, its row in the plan.
    pub(super) rows: Vec<RowRef>,
    pub(crate) money: Money,
    pub(crate) currency: Option<&'static str>,
    pub(crate) rent: Option<Decimal>,
    pub(crate) are_rooms: bool,
    pub(crate) unsure: Remarks,
    pub(crate) unused: Vec<Unused>,
    pub(crate) faults: Remarks,
}

impl Outcome {
    /// For what is wrong with the estate in a way that no rule here foresees. `item` is a place in its list.
    pub(crate) fn refuse(&mut self, item: Option<usize>, reason: String) {
        let told = match item {
            Some(item) => message!("line_is_refused", item = said(&self.estate.items[item].name.0), reason = reason),
            None => message!("estate_is_refused", reason = reason),
        };
        self.faults.add(&told, item.map(|item| self.sites[item]));
    }
}

pub(super) fn follow(tabs: &[Tab], plan: &SheetPlan, reader: &mut Reader) -> Result<Outcome, Problem> {
    // A plan that was sent has been checked. One that was proposed may have joined many columns or tabs.
    if plan.people.len() > MAX_PLAYERS {
        let detail = format!("The sheet has {} people. At most {MAX_PLAYERS} can take part.", plan.people.len());
        return Err(Problem::at(Code::LimitExceeded, &Place::Root, detail));
    }
    reader.morsels = 0;
    let views: Vec<View> = plan.tabs.iter().map(|tab| View::new(tabs, tab)).collect();
    let mut gathered = Gathered::new(plan, reader.language);
    for view in &views {
        gathered.add_tab(view, reader)?;
    }
    let rankers = gathered.lines.iter().flat_map(|line| &line.ranks).fold(0, |all, (person, _)| all | 1 << person);
    add_silent(&mut gathered, rankers);
    fault_percentages(&mut gathered);
    let money = if plan.are_rooms() { Money::Bids } else { money(&gathered, rankers) };
    let mut making = Making { plan, money, cells: &mut gathered.cells };
    let mut made = Vec::new();
    // By line, its first item.
    let mut firsts = Vec::new();
    for line in &gathered.lines {
        let items = making.items(line);
        firsts.push((!items.is_empty()).then_some(made.len()));
        made.extend(items);
    }
    let ids = name_all(&mut made, tabs, &mut gathered.cells.faults);
    for (index, item) in made.iter_mut().enumerate() {
        let Some(row) = item.with else { continue };
        let head = gathered.line_in.get(&row).and_then(|&line| firsts[line]).filter(|&head| head != index);
        item.body.with = head.map(|head| ids[head].clone());
        if head.is_none() {
            gathered.cells.faults.add(&message!("goes_with_no_item", item = said(&item.body.name.0)), [item.site]);
        }
    }
    let is_thing = |first: &usize| made[*first].body.kind.is_none();
    let things: Vec<_> = firsts.iter().map(|first| first.filter(is_thing).map(|first| &ids[first])).collect();
    let people = people(&mut gathered, rankers, &things);
    if made.is_empty() {
        gathered.cells.faults.add(&message!("no_items"), []);
    }

    let Gathered { mut cells, rent, .. } = gathered;
    if cells.currencies.len() > 1 {
        let signs = all_said(cells.currencies.values().map(|(sign, _)| *sign));
        cells
            .unsure
            .add(&message!("several_currencies", signs = signs), cells.currencies.values().map(|(_, site)| *site));
    }
    let unused = unused(tabs, &views, &cells.used);
    let figures = |view: &View| view.filled().filter(|cell| cell.kind.is_number()).count();
    let lost = unused.iter().filter(|cell| !cell.implied && cell.place.row.is_some() && is_number(&cell.text));
    if 3 * lost.clone().count() > 2 * views.iter().map(figures).sum::<usize>() {
        cells.unsure.add(&message!("most_figures_are_unused"), lost.map(|cell| cell.place));
    }
    Ok(Outcome {
        sites: made.iter().map(|item| item.site).collect(),
        rows: made.iter().map(|item| item.row).collect(),
        estate: EstateBody { people, items: made.into_iter().map(|item| item.body).collect() },
        money,
        currency: cells.currencies.values().next().filter(|_| cells.currencies.len() == 1).map(|(sign, _)| *sign),
        rent: rent.map(|rent| rent.sum),
        are_rooms: plan.are_rooms(),
        unused,
        unsure: cells.unsure,
        faults: cells.faults,
    })
}

/// Where some give values, whoever has no cell for an item has left it blank, unless she ranks.
fn add_silent(gathered: &mut Gathered, rankers: u32) {
    let has_values = gathered.lines.iter().any(|line| !line.values.is_empty() || !line.blanks.is_empty());
    for line in gathered.lines.iter_mut().filter(|line| has_values && line.is_valued()) {
        let silent = (0..gathered.plan.people.len()).filter(|person| (line.speakers | rankers) >> person & 1 == 0);
        line.blanks.extend(silent.map(|person| (person, line.site)));
    }
}

/// Percentages will do for all the agreed figures, or for all of one person's. Among sums, 25% would count as 25.
fn fault_percentages(gathered: &mut Gathered) {
    let Gathered { plan, lines, cells, .. } = gathered;
    let agreed: Vec<&Figure> = lines.iter().flat_map(Line::agreed_figures).collect();
    let hers = |person: usize| {
        let values = lines.iter().flat_map(|line| &line.values);
        values.filter(|(owner, _)| *owner == person).map(|(_, value)| value).collect()
    };
    for mut figures in (0..plan.people.len()).map(hers).chain([agreed]) {
        figures.retain(|figure| figure.sum.sign().is_ne());
        let (percentages, sums): (Vec<&Figure>, Vec<_>) = figures.into_iter().partition(|figure| figure.is_percent);
        if !percentages.is_empty() && !sums.is_empty() {
            cells.faults.add(&message!("percentage_among_sums"), percentages.iter().map(|figure| figure.site));
        }
    }
}

/// Bids if people's values are sums of money; or else appraisals, if every thing has an amount.
fn money(gathered: &Gathered, rankers: u32) -> Money {
    let lines = || gathered.lines.iter().filter(|line| line.kind == Kind::Thing);
    let values = || lines().flat_map(|line| &line.values);
    let size = |sum: &Decimal| sum.roughly().abs();
    let (mut own, mut agreed) = (0.0, 0.0);
    for (amount, values) in lines().filter_map(|line| Some((line.amount.as_ref()?, &line.values))) {
        own += values.iter().map(|(_, value)| size(&value.sum)).sum::<f64>();
        agreed += values.len() as f64 * size(&amount.sum);
    }
    let hers = |person: usize| values().filter(|own| own.0 == person).map(|own| own.1.sum.roughly()).collect();
    let are_points = || {
        let columns: Vec<Vec<f64>> = (0..gathered.plan.people.len()).map(hers).collect();
        spend_alike(&columns) || values().all(|(_, value)| size(&value.sum) <= MAX_POINTS)
    };
    let are_sums = if agreed > 0.0 {
        own * ALIKE_WITHIN >= agreed
    } else {
        !gathered.cells.currencies.is_empty() || !are_points()
    };
    let has_figure = |line: &Line| line.amount.is_some() || line.speakers == 0;
    if rankers == 0 && values().next().is_some() && are_sums && values().all(|(_, value)| !value.is_percent) {
        Money::Bids
    } else if gathered.lines.iter().filter(|line| line.is_valued()).all(has_figure) {
        Money::Appraisals
    } else {
        Money::None
    }
}

/// Gives each item its id: its name, or where two have that, its place.
fn name_all(made: &mut [Made], tabs: &[Tab], faults: &mut Remarks) -> Vec<String> {
    let mut uses = HashMap::<String, usize>::new();
    for item in &mut *made {
        let name = &mut item.body.name.0;
        if name.is_empty() {
            *name = message!("unnamed_line", number = item.row.row.to_string()).text(faults.language());
        } else if name.chars().nth(MAX_NAME).is_some() {
            faults.add(&message!("name_too_long", text = said(name), most = MAX_NAME), [item.site]);
        }
        *uses.entry(normal(name).into()).or_default() += 1;
    }
    let has_tabs = made.iter().any(|item| item.row.tab != made[0].row.tab);
    let mut taken: HashSet<String> = uses.keys().cloned().collect();
    let identify = |item: &mut Made| {
        if uses[&*normal(&item.body.name.0)] > 1 {
            let tab = tabs[item.row.tab - 1].name.clone();
            let mut id = message!("line_of_sheet", has_tabs = has_tabs, tab = tab, number = item.row.row.to_string())
                .text(faults.language());
            while !taken.insert(id.clone()) {
                id.push('+');
            }
            item.body.id = Some(Name(id));
        }
        item.body.id().to_owned()
    };
    made.iter_mut().map(identify).collect()
}

/// `things` has the id of each line that is a thing.
fn people(gathered: &mut Gathered, rankers: u32, things: &[Option<&String>]) -> Vec<PersonBody> {
    let listed = &gathered.plan.people;
    let faults = &mut gathered.cells.faults;
    if listed.len() < 2 {
        faults.add(&message!("too_few_people"), []);
    }
    let is_misnamed = |index: usize| {
        let name = &listed[index].name;
        name.trim().is_empty() || name.chars().nth(MAX_NAME).is_some() || gathered.plan.person(name) != Some(index)
    };
    if (0..listed.len()).any(is_misnamed) {
        faults.add(&message!("people_need_names"), []);
    }
    let shares = ratios(&gathered.shares, faults);
    let person = |index: usize| {
        let rank = |(line, id): (&Line, Option<&String>)| {
            Some((line.ranks.iter().find(|(person, _)| *person == index)?.1.sum.clone(), id?.clone()))
        };
        let mut ranked: Vec<_> = gathered.lines.iter().zip(things.iter().copied()).filter_map(rank).collect();
        ranked.sort_by(|one, other| one.0.cmp(&other.0));
        let mut body = PersonBody { name: Name(listed[index].name.clone()), ..PersonBody::default() };
        body.ranking = (rankers >> index & 1 == 1).then(|| ranked.into_iter().map(|(_, id)| id).collect());
        body.share = shares.get(index).cloned().map(Number);
        body.cash_limit = gathered.limits[index].clone().map(Number);
        body.with = listed[index].with.clone().filter(|_| gathered.plan.are_rooms());
        body
    };
    (0..listed.len()).map(person).collect()
}

/// The shares over one denominator; or nothing, if there are none or they make no sense.
fn ratios(shares: &[Option<Entitlement>], faults: &mut Remarks) -> Vec<Decimal> {
    let given: Vec<&Entitlement> = shares.iter().flatten().collect();
    let misses_whole = given.iter().any(|share| share.is_part)
        && (given.iter().map(|share| share.value).sum::<f64>() - 1.0).abs() > WHOLE_WITHIN;
    if !given.is_empty() && (given.len() < shares.len() || misses_whole) {
        faults.add(&message!("shares_make_no_whole"), []);
        return Vec::new();
    }
    let fraction = |share: &&Entitlement| {
        let (above, below) = share
            .text
            .split_once('/')
            .or(share.text.strip_suffix('%').map(|above| (above, "100")))
            .unwrap_or((&share.text, "1"));
        Some([above.parse::<Decimal>().ok()?, below.parse().ok()?])
    };
    let fractions: Vec<[Decimal; 2]> = given.iter().map(fraction).collect::<Option<_>>().unwrap_or_default();
    let mut denominators: Vec<&Decimal> = fractions.iter().map(|[_, below]| below).collect();
    denominators.sort();
    denominators.dedup();
    let over_all = |[above, below]: &[Decimal; 2]| {
        denominators.iter().filter(|other| **other != below).fold(above.clone(), |product, other| product * *other)
    };
    fractions.iter().map(over_all).collect()
}

fn unused(tabs: &[Tab], views: &[View], used: &HashSet<Site>) -> Vec<Unused> {
    let mut unused = Vec::new();
    for (tab, number) in tabs.iter().zip(1..) {
        let Some(view) = views.iter().find(|view| view.plan.tab == number) else {
            unused.push(Unused { place: Site::tab(number), text: tab.name.clone(), implied: false });
            continue;
        };
        let kinds: HashMap<usize, RowKind> = view.plan.rows.iter().map(|row| (row.row, row.kind)).collect();
        let [implied, idle] = [Role::Implied, Role::Nothing].map(|role| {
            let columns = view.plan.columns.iter().filter(|column| column.role == role);
            columns.map(|column| column.column).collect::<HashSet<usize>>()
        });
        for cell in view.filled() {
            let (place, (row, column)) = (Site::cell(number, cell.source), view.turn(cell.source));
            let kind = kinds.get(&(row as usize));
            // In a tab that is turned, a title stands in the row of headings, and in a column that is not used.
            let is_title = view.plan.turned == Some(true) && idle.contains(&(column as usize));
            let has_figure = cell.kind.is_number() || is_title && cell.text.contains(char::is_numeric);
            let is_label = matches!(kind, Some(RowKind::Heading | RowKind::Total)) && !has_figure;
            if !is_label && !used.contains(&place) {
                let implied = kind == Some(&RowKind::Total) || implied.contains(&(column as usize));
                unused.push(Unused { place, text: cell.text.into(), implied });
            }
        }
    }
    unused
}
