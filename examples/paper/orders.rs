//! How fair is Thue-Morse? The paper asks, and these are the answers for strangers with independent tastes.

use std::fmt::Write;

use crossout::{Decimal, Error, OrderComparison, Tastes, Work, compare_orders_for_strangers};

/// Up to this size the fairest order is proved.
const LARGEST: u32 = 20;
const NAMES_AND_COLOURS: [(&str, &str); 3] =
    [("alternating", "#5c5c5c"), ("snake", "#c04f00"), ("Thue-Morse", "#0072b2")];
const THUE_MORSE: usize = 2;

/// The worth of the morsel of each rank, from 1 for the worst.
pub(crate) type Worth = fn(u32) -> u32;
pub(crate) const EVEN: Worth = |rank| rank;
pub(crate) const DOUBLING: Worth = |rank| 1 << (rank - 1);

fn compared(size: u32, worth: Worth) -> Result<OrderComparison, Error> {
    let worths: Vec<Decimal> = (1..=size).map(|rank| worth(rank).into()).collect();
    compare_orders_for_strangers(&worths, Tastes::Independent, &mut Work::default())
}

fn smaller([hers, his]: &[Decimal; 2]) -> &Decimal {
    hers.min(his)
}

/// The sizes at which no order does better than Thue-Morse for whoever does worse.
pub(crate) fn where_thue_morse_is_fairest(worth: Worth) -> Result<String, Error> {
    let mut sizes = Vec::new();
    for size in 1..=LARGEST {
        let orders = compared(size, worth)?;
        if smaller(&orders.named[THUE_MORSE].scores) == smaller(&orders.fairest_scores) {
            sizes.push(size);
        }
    }
    Ok(format!("{sizes:?}"))
}

/// The starter's mean lead in each named order, with worths 1 to `size`.
pub(crate) fn leads(size: u32) -> Result<String, Error> {
    let lead = |[hers, his]: &[Decimal; 2]| format!("{:.2}", hers.to_f64() - his.to_f64());
    Ok(compared(size, EVEN)?.named.iter().map(|named| lead(&named.scores)).collect::<Vec<_>>().join(" "))
}

/// For each named order, the percentage points of her total that the worse-off player loses against the fairest order.
fn losses(size: u32, worth: Worth) -> Result<Vec<f64>, Error> {
    let orders = compared(size, worth)?;
    let total = f64::from((1..=size).map(worth).sum::<u32>());
    let loss = |scores| 100.0 * (smaller(&orders.fairest_scores).to_f64() - smaller(scores).to_f64()) / total;
    Ok(orders.named.iter().map(|named| loss(&named.scores)).collect())
}

/// Those losses as SVG: a panel for even worths, and one for doubling worths.
pub(crate) fn picture() -> Result<String, Box<dyn std::error::Error>> {
    let mut svg = String::from(
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 760 330" width="760" font-family="sans-serif" font-size="13">
<rect width="760" height="330" fill="white"/>
<text x="20" y="24">What the worse-off player loses against the fairest order, in % of her total, by number of morsels</text>
"#,
    );
    for (left, title, worth) in [(45.0, "worths 1, 2, 3, …", EVEN), (425.0, "worths 1, 2, 4, 8, …", DOUBLING)] {
        let x = |size: u32| left + 17.0 * f64::from(size - 2);
        let y = |loss: f64| 270.0 - 14.0 * loss;
        writeln!(svg, r#"<text x="{left}" y="50" font-weight="bold">{title}</text>"#)?;
        for loss in [0.0, 5.0, 10.0, 15.0] {
            writeln!(svg, r##"<path d="M{left} {}h306" stroke="#dcdcdc"/>"##, y(loss))?;
            writeln!(svg, r#"<text x="{}" y="{}" text-anchor="end">{loss}</text>"#, left - 8.0, y(loss) + 4.0)?;
        }
        for size in (2..=LARGEST).step_by(2) {
            writeln!(svg, r#"<text x="{}" y="290" text-anchor="middle">{size}</text>"#, x(size))?;
        }
        let by_size = (2..=LARGEST).map(|size| losses(size, worth)).collect::<Result<Vec<_>, _>>()?;
        for (order, (_, colour)) in NAMES_AND_COLOURS.into_iter().enumerate() {
            let point = |(losses, size): (&Vec<f64>, u32)| format!("{},{:.1}", x(size), y(losses[order]));
            let points = by_size.iter().zip(2..).map(point).collect::<Vec<_>>().join(" ");
            writeln!(svg, r#"<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="2"/>"#)?;
        }
    }
    for ((name, colour), x) in NAMES_AND_COLOURS.into_iter().zip([230, 350, 440]) {
        writeln!(svg, r#"<text x="{x}" y="318" fill="{colour}" font-weight="bold">— {name}</text>"#)?;
    }
    Ok(svg + "</svg>")
}
