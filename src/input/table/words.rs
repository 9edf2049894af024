//! The lists of words that the table reader knows. A word may propose a role, and never proves one.

use std::collections::HashSet;
use std::sync::LazyLock;

use crate::input::names::normal;

/// Lower-case words. One listed as `*word` also counts at the end of a compound.
pub(super) struct Words {
    whole: HashSet<&'static str, foldhash::fast::FixedState>,
    endings: Vec<&'static str>,
}

impl Words {
    fn new(list: &'static str) -> Self {
        let words = list.split_whitespace();
        Self {
            whole: words.clone().map(|word| word.trim_start_matches('*')).collect(),
            endings: words.filter_map(|word| word.strip_prefix('*')).collect(),
        }
    }

    pub(super) fn has(&self, word: &str) -> bool {
        self.whole.contains(word) || self.endings.iter().any(|end| word.len() >= end.len() + 3 && word.ends_with(end))
    }

    /// The listed word that is this one.
    pub(super) fn get(&self, word: &str) -> Option<&'static str> {
        self.whole.get(word).copied()
    }

    /// Whether some word of a label is listed.
    pub(super) fn is_in(&self, label: &str) -> bool {
        split(&lowered(label)).any(|word| self.has(word))
    }

    /// Whether a label says this and no more: all its other words are fillers.
    pub(super) fn is(&self, label: &str) -> bool {
        let label = lowered(before_brackets(label));
        split(&label).any(|word| self.has(word)) && split(&label).all(|word| self.has(word) || FILLERS.has(word))
    }
}

/// A label less its asides: "Value (USD)" is "Value ".
pub(super) fn before_brackets(label: &str) -> &str {
    label.split(['(', '[']).next().unwrap_or_default()
}

pub(super) fn lowered(label: &str) -> String {
    normal(label.trim()).to_lowercase()
}

/// A label's words. Only marks and spaces part them, since the vowel signs of some scripts are no letters.
pub(super) fn split(label: &str) -> impl Iterator<Item = &str> + Clone {
    let is_mark = |c: char| {
        if c.is_ascii() { c.is_ascii_punctuation() && c != '#' } else { "’–—（）：？€£¥".contains(c) }
    };
    let parts = move |c: char| c.is_whitespace() || is_mark(c);
    label.split(parts).filter(|word| !word.is_empty())
}

/// As "Mortgage" and "Credit card" are.
pub(crate) fn is_named_like_debt(name: &str) -> bool {
    let name = before_brackets(name);
    DEBTS.is_in(name) || CHARGES.is_in(name) && !lowered(name).contains("refund")
}

/// One sign for each of the common currencies that are written in several ways.
pub(super) fn usual_sign(unit: &'static str) -> &'static str {
    match unit {
        "US$" | "USD" => "$",
        "EUR" => "€",
        "GBP" => "£",
        "￥" | "円" | "JPY" => "¥",
        "INR" | "Rs" | "Rs." => "₹",
        "BRL" => "R$",
        "ZAR" => "R",
        "Fr." => "CHF",
        "kr." => "kr",
        "zł" => "PLN",
        unit => unit,
    }
}

macro_rules! lists {
    ($($(#[$meta:meta])* $name:ident: $words:literal;)*) => {
        $($(#[$meta])* pub(super) static $name: LazyLock<Words> = LazyLock::new(|| Words::new($words));)*
    };
}

lists! {
    FILLERS: "of the a an to s for per in each your our my is are all and grand unit item items name names estate de du des la le l d \
        del della di do da el der die das von van pro général general usd eur gbp chf";
    /// Over a column of morsels, and never of people.
    THINGS: "item items morsel morsels thing things object objects asset assets good goods what lot lots property possession \
        possessions belongings heirloom piece product title book books furniture artwork prize gift dish course shift slot \
        description gegenstand gegenstände artikel bezeichnung objekt ding sache was posten vermögenswert objet objets \
        article bien biens quoi désignation objeto objetos artículo artículos cosa bienes qué ítem artigo bem bens oggetto \
        oggetti articolo bene beni voorwerp wat spullen föremål sak gjenstand ting genstand esine tavara kohde przedmiot \
        rzecz pozycja věc položka předmět tárgy tétel obiect eşya ürün barang предмет вещь имущество наименование річ \
        αντικείμενο פריט الغرض العنصر الصنف वस्तु सामान 品物 品目 品名 項目 物品 项目 财产 財産 遺品 アイテム 물품 품목 물건 항목";
    CHORES: "chore chores task tasks duty duties job jobs aufgabe aufgaben tâche tâches corvée tarea tareas tarefa tarefas compito \
        faccenda faccende taak klus klusjes rota syssla sysslor oppgave opgave tehtävä zadanie obowiązek задача дело 家事 家务 집안일";
    /// Over numbers of which less is better.
    COSTS: "dislike dread effort hours minutes burden pain aufwand stunden minuten uren heures horas minutos esfuerzo";
    /// Over a column of morsels or of people.
    NAMES: "name names nom nombre nome naam namn navn nimi nazwa název név ad isim nama имя название 名前 名称 이름 player players";
    YOUR: "your dein ihr votre ton tu su seu tuo je jouw uw ditt twoje ваше";
    PEOPLE: "person people heir heirs who sibling siblings respondent participant beneficiary bidder voter member housemate roommate \
        flatmate spouse partner picker chooser user agent erbe erbin erben wer teilnehmer geschwister vorname personne qui \
        héritier héritière prénom persona quién heredero heredera participante hermano pessoa herdeiro quem erede chi persoon \
        wie erfgenaam deelnemer vem hvem arving arvinge henkilö perillinen osoba kto spadkobierca imię dědic személy örökös \
        kişi человек наследник участник кто 人 氏名 姓名 相続人 继承人 回答者 사람 성명 상속인";
    INDEXES: "# № no nr num number n° nº id index idx sku ref code";
    /// Over row numbers, but people's names too.
    LOOSE_INDEXES: "line lot row pos n";
    NOTES: "condition location room status category type kind group date details photo link note notes comment comments remark \
        remarks notiz notizen bemerkung bemerkungen kommentar beschreibung zustand raum zimmer kategorie remarque remarques \
        commentaire pièce catégorie nota notas comentario descripción categoría habitación opmerking obs email timestamp 備考 备注 비고";
    /// Over notes, unless nothing else names the morsels.
    KINDS: "type kind group room raum zimmer pièce habitación";
    /// Whole cells that say only that something is wanted.
    TICKS: "x ✓ ✔ ✔️ √ ☑ ✅ y yes true want ja oui sí si sim 1";
    NO: "n no false nein non não nee nej nei ☐ ❌ 0";
    /// Over groups that say only where a thing is.
    PLACES: "room location where raum zimmer pièce habitación";
    ROOMS: "room rooms bedroom bedrooms *zimmer chambre chambres habitación habitaciones cuarto quarto camera stanza *kamer pokój комната";
    RENT: "rent *miete loyer alquiler renta aluguel renda affitto *huur *hyra *leie *leje vuokra czynsz nájem аренда 家賃 房租 월세";
    BUDGETS: "budget budgets max maximum limit afford *budget presupuesto orçamento budżet бюджет 予算 预算 예산";
    AREAS: "sq sqft sqm ft ft2 ft² m2 m² qm square area size *fläche größe surface superficie tamaño área oppervlakte площадь";
    /// Of a thing that is no longer there to divide.
    GONE: "sold donated gone scrapped stolen verkauft vendu vendue vendido vendida venduto verkocht";
    COPIES: "qty quantity copies pieces pcs units count many how anzahl menge stück stückzahl quantité qté cantidad unidades piezas \
        quantidade qtd quantità aantal antal antall kpl lukumäärä ilość sztuk počet darab adet количество 数量 個数 个数 수량 개수";
    APPRAISALS: "appraisal appraised appraiser valuation estimate estimated est market fair fmv insured insurance assessed probate \
        resale retail auction replacement current approx value values price worth cost *wert *preis schätzung valeur estimation \
        estimée vénale marchande prix valor tasación tasado mercado estimado precio avaliação preço valore stima stimato mercato \
        prezzo *waarde taxatie *prijs *värde värdering *verdi takst *værdi vurdering *arvo *hinta wartość rynkowa wycena cena \
        hodnota odhad *érték değer değeri piyasa fiyat harga стоимость рыночная оценка цена вартість *評価額 *価格 時価 査定額 \
        *价值 *价格 估价 市价 市场价 감정가 시가 *가격";
    /// Over numbers that are neither utilities nor market values.
    FACTS: "year age weight size height width length depth total sum average avg mean median difference diff low high balance \
        outstanding equity net tax purchase paid bought acquired original amount rank adp bye salary projected proj phone zip \
        kg cm *jahr alter gewicht *summe gesamt durchschnitt année poids somme moyenne año peso suma promedio media \
        anno totale jaar totaal år vuosi rok год вес итого 年 重量 合計 合计 平均";
    /// Facts that somebody may be called.
    ALSO_PEOPLE: "price worth cost count mean age sum valor cena arvo rank low fair net loan est many how suma peso anno media år zip";
    KEPT: "promised promise kept keeps keep reserved bequeathed bequest willed assigned allocated goes already versprochen zugesagt \
        vermacht promis légué attribué prometido asignado promesso assegnato beloofd toegezegd lovet lovad obiecane обещано";
    /// Over names, they say who gets an item; and those below, who has it. With neither, the reader asks.
    GETS: "gets get getting receives receive recipient takes inherits awarded erhält bekommt behält erbt geht empfänger reçoit \
        revient garde hérite attributaire recibe queda hereda adjudicado destinatario";
    HOLDS: "owner owners owned title titled name holder holds held has eigentümer inhaber besitzer gehört hat propriétaire titulaire \
        détenteur détenu propietario dueño titular tiene";
    /// In a remark, beside a name, they promise as much as those above.
    LEFT_TO: "left leaves leave will wanted given gift gifted";
    DEBTS: "debt debts liability liabilities mortgage mortgages loan loans owed owing overdraft heloc lien arrears *schuld *schulden \
        *hypothek *darlehen *kredit verbindlichkeiten dette dettes passif prêt emprunt hypothèque deuda deudas pasivo hipoteca \
        préstamo dívida dívidas empréstimo debito debiti mutuo prestito *hypotheek lening *lån *skuld skulder *gjeld *gæld *laina \
        velka kredi borç borcu utang hutang pinjaman dług długi kredyt dluh hypotéka долг долги ипотека кредит *ローン 借金 負債 *贷款 房贷 债务 *대출 부채";
    /// In the name of a morsel on which all agree, they make it likely a debt.
    CHARGES: "visa mastercard amex credit finance unpaid bill bills tax taxes fee fees costs expenses funeral *kosten *steuer \
        *gebühren kreditkarte crédit frais impôt impôts gastos impuesto impuestos crédito despesas spese tasse pajak vergi";
    /// Before each person's part of the whole.
    SHARES: "share shares entitlement entitlements portion fraction percent percentage stake *anteil erbteil erbquote pourcentage \
        porcentaje cuota quinhão percentagem quota percentuale aandeel erfdeel andel arvelodd osuus udział podíl доля 持分 相続分 份额 지분";
    /// Beside a player's name, or under it, over numbers of which more is better.
    VALUES: "points point pts score scores value values bid bids worth rating utility stars offer punkte wert gebot valeur puntos \
        valor pontos punti valore punten poäng poeng pisteet punkty баллы очки 点数 点 分数 점수";
    RANKS: "rank ranks ranking rankings ranked rang rangfolge platz reihenfolge classement puesto posición orden classifica posizione \
        classificação rangorde rangordning rangering sija miejsce pořadí ранг место *順位 *排名 *순위";
    /// What 1 may be said to be.
    BEST: "best most top first favourite favorite highest beste bester liebsten meilleur préféré plus mejor favorito más melhor mais \
        migliore preferito meest liefst bäst mest bedst paras najlepszy лучший";
    WORST: "worst least lowest last less not no low wenigsten schlechteste nicht moins pire menos peor pior meno peggiore minst худший";
    TOTALS: "total totals sum sums subtotal *summe gesamt insgesamt somme totaux totale totaal subtotaal subtotale suma soma razem \
        summa totalt ialt yhteensä celkem összesen toplam jumlah итого всего сумма разом σύνολο المجموع कुल *合計 *合计 总计 総計 \
        小計 小计 *합계 소계";
    /// Beside a word of `MEANS`, they tell what each has had or can pay.
    TERMS: "already max maximum limit advance advances bereits déjà";
    MEANS: "received paid had given cash pay spend afford inheritance erhalten reçu";
    SUMMARIES: "average mean median count remaining left difference budget";
    /// Beside a word of `TOTALS` or `SUMMARIES`.
    SUMMARY_FILLERS: "sub sous assets value values points worth amount used spent estimated equity";
    /// Whole cells that say that there is no number.
    NOTHING: "- -- — – − n/a n.a. na n.a #n/a none nil null nan k.a. s/o";
    ROUGHLY: "ca ca. c. circa about approx approx. around abt env. etwa aprox. 約 约";
    ORDINALS: "st nd rd th º ª ° .º .ª er re ère e ème eme de ste te :a :e 位 위 -й -е";
    UNITS: "% $ € £ ¥ ￥ ₹ ₽ ₩ ₪ ₺ ₴ ₫ ₱ ₦ ฿ 円 元 원 US$ CA$ AU$ NZ$ HK$ MX$ NT$ A$ C$ R$ R S$ CN¥ kr kr. zł Kč Ft Fr. Rs Rs. Rp RM KSh TL \
        lei руб. грн AED AFN AMD ARS AUD AZN BAM BDT BGN BHD BOB BRL BWP BYN CAD CHF CLP CNY COP CRC CZK DKK DOP DZD EGP ETB \
        EUR FJD GBP GEL GHS GTQ HKD HNL HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KHR KRW KWD KZT LBP LKR MAD MDL MKD MMK \
        MNT MUR MWK MXN MYR MZN NAD NGN NOK NPR NZD OMR PEN PHP PKR PLN PYG QAR RMB RON RSD RUB RWF SAR SEK SGD THB TND TRY \
        TTD TWD TZS UAH UGX USD UYU UZS VES VND XAF XCD XOF XPF ZAR ZMW";
}
